let leave () = shift (fun _ -> fun ?text () -> Option.iter print_string text)
let () = reset (fun () -> leave (); fun ~text () -> print_int text) ~text:12345678 ()
(* stopped: answer type *)
