(* heavy *)
let rec nest n = if n = 0 then raise Exit else reset (fun () -> 1 + nest (n - 1))
let () = print_endline (try string_of_int (nest 100_000) with Exit -> "out") (* expect: out *)
