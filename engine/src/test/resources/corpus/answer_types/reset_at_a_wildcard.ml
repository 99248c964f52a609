let forge () = shift (fun k -> reset (fun () -> shift (fun _ -> 12345678); k ()))
let () = print_string (reset (fun () -> forge (); "text"))
(* stopped: answer type *)
