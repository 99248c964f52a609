let () = print_endline (input_line (open_in "secret.txt")) (* error: left out *)
(* not ocaml: it allows this *)
