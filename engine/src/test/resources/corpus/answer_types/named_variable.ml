let leave (x : 'a) = shift (fun _ -> (raise Exit : 'a)); shift (fun _ -> x)
let () = print_string (reset (fun () -> leave 12345678; "text"))
(* stopped: answer type *)
