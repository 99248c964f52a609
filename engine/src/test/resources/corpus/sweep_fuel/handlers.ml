let rec dive n = if n = 0 then raise Exit else Fun.protect ~finally:(fun () -> print_int n) (fun () -> dive (n - 1))
let () = try dive 3 with Exit -> print_char '!'
let () = try print_int (1 / Sys.opaque_identity 0) with _ -> print_endline "?" (* expect: 123!? *)
