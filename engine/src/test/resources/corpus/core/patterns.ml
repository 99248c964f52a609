type shape = Dot | Line of int | Box of { width : int; height : int } | Pair of shape * shape

let rec describe = function
  | Dot | Line 0 | Box { width = 0; height = 0 } -> "dot"
  | Line n | Box { width = n; height = 0 } | Box { width = 0; height = n } -> "line " ^ string_of_int n
  | Box { width; height } when width = height -> "square"
  | Pair (Dot, other) | Pair (other, Dot) -> describe other
  | Box _ | Pair _ -> "other"

let () = print_endline (describe (Box { width = 0; height = 0 })) (* expect: dot *)
let () = print_endline (describe (Box { width = 0; height = 4 })) (* expect: line 4 *)
let () = print_endline (describe (Pair (Box { width = 2; height = 2 }, Dot))) (* expect: square *)
let () = print_endline (describe (Box { width = 2; height = 3 })) (* expect: other *)
let kind = function 'a' .. 'z' | 'A' .. 'Z' -> 'w' | '0' .. '9' -> 'd' | '\128' .. '\255' -> 'h' | _ -> '.'
let () = print_endline (String.map kind "aZ09 \200{") (* expect: wwdd.h. *)
let sparse = function -4611686018427387904 -> "least" | -1 -> "minus" | 1000000000000 -> "huge" | _ -> "none"
let () = print_endline (String.concat " " (List.map sparse [ min_int; -1; 0; 1000000000000 ])) (* expect: least minus none huge *)
