let run thunk = reset thunk
let () = print_string (run (fun () -> shift (fun _ -> 12345678)))
(* stopped: answer type *)
