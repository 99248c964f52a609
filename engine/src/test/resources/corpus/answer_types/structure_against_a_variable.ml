let first () = shift (fun k -> [ List.hd (k ()) ])
let run x = reset (fun () -> first (); x)
let _ = run 12345678
(* stopped: answer type *)
