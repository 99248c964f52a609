let flip () = shift (fun k -> k 0; k 1)
let () = reset (fun () -> let a = flip () in try print_int (a + (2 * flip ())) with _ -> ())
let () = print_endline (escape (fun out -> reset (fun () -> out "!"))) (* expect: 0213! *)
