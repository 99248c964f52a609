let rec leave () = shift (fun _ -> answer ())
and answer () = 12345678

let () = print_string (reset (fun () -> leave (); "text"))
(* stopped: answer type *)
