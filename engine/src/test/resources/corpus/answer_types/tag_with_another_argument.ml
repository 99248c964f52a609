let leave () = shift (fun _ -> `It 12345678)
let () = match reset (fun () -> leave (); `It "text") with `It text -> print_string text
(* stopped: answer type *)
