let saved = ref (fun () -> "")
let _ = reset (fun () -> shift (fun k -> saved := k; ""); shift (fun _ -> 12345678))
let _ = reset (fun () -> print_string (!saved ()); 0)
(* stopped: answer type *)
