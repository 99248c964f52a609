let () = print_int (String.length (Printf.sprintf "%*d" 999_999_999 1))
(* stopped: memory limit *)
