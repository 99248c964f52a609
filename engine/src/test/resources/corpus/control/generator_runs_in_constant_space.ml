(* heavy *)
(* limits: heap=1m *)
type step = Done | Next of int * (unit -> step)

let numbers = reset (fun () -> for i = 1 to 200_000 do shift (fun k -> Next (i, k)) done; Done)
let rec sum total = function Done -> total | Next (n, k) -> sum (total + n) (k ())
let () = print_endline (string_of_int (sum 0 numbers)) (* expect: 20000100000 *)
