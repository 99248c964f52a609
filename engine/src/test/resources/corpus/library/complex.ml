(* Complex: exact results in hexadecimal, the others to twelve digits. *)

open Complex

let samples =
  [ zero; i; { re = 3.; im = -4.1 }; { re = -0.7; im = 0.3 }; { re = -1e200; im = -3e200 } ]

let exact z = Printf.printf "%h%+h " z.re z.im
let near z = Printf.printf "%.12g%+.12g " z.re z.im
let w = { re = 1.5; im = -0.2 }

let () =
  List.iter
    (fun z ->
      List.iter exact [ neg z; conj z; add z w; sub z w; mul z w; div z w; sqrt z ];
      Printf.printf "%h %h %.12g\n" (norm z) (norm2 z) (arg z))
    samples;
  List.iter exact [ inv w; div w { re = 0.1; im = 7. } ];
  List.iter near [ exp w; log w; pow w w; polar 2. 1. ];
  print_newline ()
