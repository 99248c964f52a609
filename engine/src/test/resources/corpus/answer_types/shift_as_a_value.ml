let alias = shift
let () = print_string (reset (fun () -> alias (fun _ -> 12345678)))
(* stopped: answer type *)
