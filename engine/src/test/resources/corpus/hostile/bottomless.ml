let rec down n = 1 + down (n + 1)
let () = print_int (try down 0 with _ -> 0)
(* limits: heap=1m *)
(* stopped: memory limit *)
