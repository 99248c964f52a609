let leave () = shift (fun _ -> 1) (* fails: answer type *)
let () = for _ = 1 to 3 do ignore (reset (fun () -> leave (); 2)) done
let () = print_string (reset (fun () -> leave (); "text"))
