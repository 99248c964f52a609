(* A default waits for the last argument; a mutable field is read when its record comes. *)
let scale ?(factor = print_string "default "; 2) ?(offset = factor) x y = (factor * x) + offset + y
let partial = scale 10
let () = print_string "applied "; Printf.printf "%d %d\n" (partial 1) (scale ~factor:3 1 1)
let snapshot { contents } () = contents
let cell = ref 1
let read = snapshot cell
let () = cell := 2; Printf.printf "%d\n" (read ())
let many a b c d e f g h i j = a + b + c + d + e + f + g + h + i - j
let () = Printf.printf "%d\n" (List.hd (List.map (many 1 2 3 4 5 6 7 8 9) [ 10 ]))
let divide ~top ~bottom = top /. bottom
let halve = divide ~bottom:2.
let () = Printf.printf "%g\n" (halve ~top:5.)
