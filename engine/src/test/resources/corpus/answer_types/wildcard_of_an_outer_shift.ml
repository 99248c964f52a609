let smuggle () = shift (fun k ->
  let answer = k () in
  print_string (reset (fun () -> shift (fun _ -> answer); "text"));
  answer)

let _ = reset (fun () -> smuggle (); 12345678)
(* stopped: answer type *)
