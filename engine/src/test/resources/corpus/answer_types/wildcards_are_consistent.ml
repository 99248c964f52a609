let swap () = shift (fun k -> let a, b = k () in (b, a)) (* fails: answer type *)
let () = print_endline (fst (reset (fun () -> swap (); ("a", "b")))) (* expect: b *)
let () = print_endline (fst (reset (fun () -> swap (); ("a", 12345678))))
