let () = reset (fun () ->
  Fun.protect ~finally:(fun () -> print_string "finally ") (fun () -> shift (fun k -> k (); k ())))
let () = print_endline "done" (* expect: finally finally done *)
