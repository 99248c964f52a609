(* OCaml leaves these open. Whatever they give, it is an integer, and the same in every tier. *)
let hidden = Sys.opaque_identity
let show numbers = print_endline (String.concat " " (List.map string_of_int numbers))
let counts = hidden [ -1; 63; 64; 65; max_int; min_int ]
let floats = hidden [ nan; infinity; neg_infinity; 1e300; 4.7e18; -9.3e18 ]
let () = show (List.map (fun n -> 5 lsl n) counts) (* expect: 0 0 5 10 0 5 *)
let () = show (List.map (fun n -> -5 lsr n) counts) (* expect: 0 0 -5 4611686018427387901 0 -5 *)
let () = show (List.map (fun n -> -5 asr n) counts) (* expect: -1 -1 -5 -3 -1 -5 *)
let () = show (List.map int_of_float floats) (* expect: 0 0 0 0 -4523372036854775808 0 *)
let () = print_endline (String.concat " " (List.map (fun x -> Int64.(to_string (of_float x))) floats)) (* expect: -9223372036854775808 -9223372036854775808 -9223372036854775808 -9223372036854775808 4700000000000000000 -9223372036854775808 *)
let () = show [ int_of_float nan; int_of_float 1e300; 5 lsl 64; -5 asr 65 ] (* expect: 0 0 5 -3 *)
