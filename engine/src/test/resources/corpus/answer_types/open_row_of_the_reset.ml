let run work last = reset (fun () -> work (); if false then `Other else last)
let leave () = shift (fun _ -> `It 12345678)
let () = match run leave (`It "text") with `It text -> print_string text | `Other -> ()
(* stopped: answer type *)
