let with_continuation body = shift body
let () = print_string (reset (fun () -> with_continuation (fun _ -> 12345678)))
(* stopped: answer type *)
