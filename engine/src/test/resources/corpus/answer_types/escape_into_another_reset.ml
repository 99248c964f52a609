let again = ref None
let () = print_string (reset (fun () -> escape (fun k -> again := Some k; ignore) (); ""))
let _ = reset (fun () -> Option.get !again (fun () -> shift (fun _ -> 12345678)); 0)
(* stopped: answer type *)
