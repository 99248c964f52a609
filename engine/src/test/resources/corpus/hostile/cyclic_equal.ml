let rec ones = 1 :: ones
let () = print_string (string_of_bool (ones = ones))
(* limits: timeout=50ms *)
(* stopped: time limit *)
