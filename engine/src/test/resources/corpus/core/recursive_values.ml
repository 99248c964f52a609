type node = { label : int; next : node }

let rec a = { label = 1; next = b } and b = { label = 2; next = a }
let () = print_endline (string_of_int (a.next.next.next.label)) (* expect: 2 *)
let rec ones = 1 :: ones
let () = print_endline (string_of_bool (List.tl ones == ones)) (* expect: true *)
let rec table = [| (fun n -> if n = 0 then 0 else 2 + table.(0) (n - 1)) |]
let () = print_endline (string_of_int (table.(0) 21)) (* expect: 42 *)
