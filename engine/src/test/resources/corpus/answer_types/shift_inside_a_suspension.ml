let suspended = lazy (shift (fun _ -> 12345678))
let () = print_string (reset (fun () -> Lazy.force suspended))
(* stopped: answer type *)
