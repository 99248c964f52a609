let swap () = shift (fun k -> let a, b = k () in (b, a))
let pair a b = reset (fun () -> swap (); (a, b))
let () = print_string (fst (pair "text" 12345678))
(* stopped: answer type *)
