let () = print_endline (input_line (open_in "secret.txt")) (* error: open_in *)
(* not ocaml: it allows this *)
