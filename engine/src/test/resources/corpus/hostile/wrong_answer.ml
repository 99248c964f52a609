let leave () = shift (fun _ -> 12345678)
let () = print_string (reset (fun () -> leave (); "text"))
(* stopped: answer type *)
