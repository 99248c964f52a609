(* heavy *)
let rec down n = if n = 0 then shift (fun k -> k 1 + k 2) else try 1 + down (n - 1) with Exit -> 0
let () = print_endline (string_of_int (reset (fun () -> down 100_000))) (* expect: 200003 *)
