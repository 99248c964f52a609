let saved = ref None
let grab () = shift (fun k -> saved := Some k; k ())
let _ = reset (fun () -> grab (); 12345678)
let () = match !saved with Some k -> print_string (k ()) | None -> ()
(* stopped: answer type *)
