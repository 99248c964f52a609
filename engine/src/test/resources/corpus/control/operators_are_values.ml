let show n = print_endline (string_of_int n)
let () = List.iter show (List.map reset [ (fun () -> 1 + shift (fun k -> k (k 0))) ]) (* expect: 2 *)
let () = show (reset @@ fun () -> 10 * (shift @@ fun k -> k 1 + k 2)) (* expect: 30 *)
let () = show (Sys.opaque_identity escape (fun out -> 1 + out 5)) (* expect: 5 *)
