let leave () = shift (fun _ -> `Number 12345678)
let () = match reset (fun () -> leave (); `Text "text") with `Text text -> print_string text
(* stopped: answer type *)
