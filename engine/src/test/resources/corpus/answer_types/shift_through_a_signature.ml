(* A signature makes shift an ordinary polymorphic function, whose answer type nothing records. *)
module Plain : sig val shift : (('a -> 'r) -> 'r) -> 'a end = Stdlib

let () = print_string (reset (fun () -> Plain.shift (fun _ -> 1); "text")) (* fails: answer type *)
(* not ocaml: shift *)
