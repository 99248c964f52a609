let show n = print_endline (string_of_int n)
let hidden = Sys.opaque_identity
let digits a b c d e f g h i j = List.fold_left (fun n d -> n * 10 + d) 0 [ a; b; c; d; e; f; g; h; i; j ]
let () = show (digits 1 2 3 4 5 6 7 8 9 0) (* expect: 1234567890 *)
let () = show (hidden digits 1 2 3 4 5 6 7 8 9 0) (* expect: 1234567890 *)
let () = show (hidden (hidden (hidden digits 1 2 3) 4 5 6 7 8) 9 0) (* expect: 1234567890 *)

(* Work between two parameters is done once, when the first arrives. *)
let staged a = print_string "once "; fun b c -> a * b + c
let () = let f = hidden staged 2 in show (f 3 4 + f 5 6) (* expect: once 26 *)
let () = show (hidden Fun.id Fun.id Fun.id ( - ) 10 3) (* expect: 7 *)
