let noisy name value = lazy (print_string name; value)
let choose = function true, lazy x, _ -> x | false, _, lazy y -> y
let () = print_int (choose (true, noisy "a" 1, noisy "b" 2)); print_newline ()
let () = let (lazy _) = noisy "forced" () in print_newline ()
let rec loop = lazy (Lazy.force loop + 1)
let () = try print_int (Lazy.force loop) with Lazy.Undefined -> print_endline "undefined"
let failing = lazy (print_string "once "; failwith "again")
let () = for _ = 1 to 2 do try Lazy.force failing with Failure text -> print_endline text done
let () = Printf.printf "%b %b %g\n" (Lazy.is_val (lazy 1)) (Lazy.is_val (lazy (1 + 1))) (Lazy.force (lazy (1. +. 2.)))
