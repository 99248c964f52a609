let both = List.fold_left ( && ) true [ true; false ]
let sorted = List.sort compare [ 2.; nan; 1. ]
let pair x y = [| x; y |]
let first = fst ((fun x -> x + 1), ()) 1
let () = try raise Exit 1 2 with Exit -> print_endline "raised"
let () = Printf.printf "%b %s %d\n" both (String.concat " " (List.map string_of_float sorted)) first
let () = Printf.printf "%g %s\n" ((pair 1. 2.).(1) +. 1.) (pair "a" "b").(1)
let () = Printf.printf "%b %b %b %d %d\n" (nan = nan) ("ab" < "b") (Some 1. = None) (compare 2L 10L) (compare (-1l) 1l)
let () = Printf.printf "%g %g %s\n" (min nan 1.) (max 1. nan) (min "b" "a")
