let () = try reset (fun () -> raise Exit) with Exit -> ()
let n = 1 + shift (fun _ -> ()) (* fails: reset *)
