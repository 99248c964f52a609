(* A tail call permutes more arguments than there are registers. *)
let rec rotate n a b c d e f g h i j k l m x y z =
  if n = 0 then Printf.printf "%d %d %d %d %d %d %d %d %d %d %d %d %d %g %g %g\n" a b c d e f g h i j k l m x y z
  else rotate (n - 1) b c d e f g h i j k l m (a + 100) y z (x +. 0.5)

let () = rotate 17 1 2 3 4 5 6 7 8 9 10 11 12 13 1. 2. 3. (* expect: 105 106 107 108 109 110 111 112 113 201 202 203 204 5.5 4 5 *)
