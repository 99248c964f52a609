let leave () = try shift (fun _ -> 1) with _ -> () (* fails: answer type *)
let () = print_string (try reset (fun () -> leave (); "text") with _ -> "seen")
