let () = print_endline "before" (* expect: before *)
let n = try 1 + shift (fun k -> k 1) with _ -> 0 (* fails: reset *)
