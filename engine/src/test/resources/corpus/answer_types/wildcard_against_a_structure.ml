let first () = shift (fun k -> [ List.hd (k ()) ])
let _ = reset (fun () -> first (); 12345678)
(* stopped: answer type *)
