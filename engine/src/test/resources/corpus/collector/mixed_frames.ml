(* Frames hold references beside floats and raw words whose bits look like references. *)
let rec descend depth =
  if depth = 0 then 0L
  else
    let odd = Int64.of_int ((depth * 8) + 1) in
    let real = Int64.float_of_bits odd and text = string_of_int depth in
    let below = descend (depth - 1) in
    Int64.(add (add below odd) (add (bits_of_float real) (of_string text)))

let () = print_endline (Int64.to_string (descend 200)) (* expect: 342100 *)
