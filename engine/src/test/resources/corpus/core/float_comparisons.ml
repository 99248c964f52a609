let table a b =
  let a : float = Sys.opaque_identity a and b : float = Sys.opaque_identity b in
  let bit truth = print_char (if truth then '1' else '0') in
  List.iter bit [ a = b; a <> b; a < b; a <= b; a > b; a >= b; not (a < b); not (a >= b) ];
  if a < b then print_string " less" else print_string " not less";
  print_endline (" " ^ string_of_int (compare a b))

let () = table 1. 2. (* expect: 01110001 less -1 *)
let () = table 2. 2. (* expect: 10010110 not less 0 *)
let () = table 0. (-0.) (* expect: 10010110 not less 0 *)
let () = table nan 1. (* expect: 01000011 not less -1 *)
let () = table 1. nan (* expect: 01000011 not less 1 *)
let () = table nan nan (* expect: 01000011 not less 0 *)
let () = table neg_infinity infinity (* expect: 01110001 less -1 *)
