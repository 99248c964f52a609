let leave x = shift (fun _ -> x)
let () = print_string (reset (fun () -> leave 12345678; "text"))
(* stopped: answer type *)
