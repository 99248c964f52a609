let () = print_string (Obj.magic 12345678) (* error: Obj *)
(* not ocaml: it allows this *)
