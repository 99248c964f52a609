exception Holds of int list

let rec ones = 1 :: ones
let () = print_endline (string_of_int (Hashtbl.hash ones)) (* expect: 312056965 *)
let () = print_endline (string_of_int (Hashtbl.hash_param max_int 256 ones)) (* expect: 441778240 *)
let () = print_endline (string_of_int (compare ones ones)) (* expect: 0 *)
let () = print_endline (Printexc.to_string (Holds ones)) (* expect: Holds(_) *)
let rec knot = lazy (Lazy.force knot + 1)
let () = print_endline (try string_of_int (Lazy.force knot) with Lazy.Undefined -> "undefined") (* expect: undefined *)
let () = print_endline (try string_of_bool (Sys.opaque_identity succ = pred) with Invalid_argument m -> m) (* expect: compare: functional value *)
