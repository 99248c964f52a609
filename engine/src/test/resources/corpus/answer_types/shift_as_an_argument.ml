let use operator = operator (fun _ -> 12345678)
let () = print_string (reset (fun () -> use shift))
(* stopped: answer type *)
