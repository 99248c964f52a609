let forge () = shift (fun _ -> shift (fun _ -> 12345678))
let () = print_string (reset (fun () -> forge (); "text"))
(* stopped: answer type *)
