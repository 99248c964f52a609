(* No handler sees exit, which runs the actions of at_exit. *)
(* exit: 4 *)
let () = at_exit (fun () -> print_endline "leaving") (* expect: leaving *)
let () = try exit 4 with _ -> print_endline "caught"
