(* Polymorphic equality and order. *)
let attempt f = print_endline (try ignore (f ()); "fine" with e -> Printexc.to_string e)

type shape = Dot | Ring | Line of int | Box of int * int
type point = { x : float; y : float }

exception Code of int

(* The types are hidden from the compiler, so the general comparison runs. *)
let check pairs =
  let digit truth = if truth then '1' else '0' in
  let show (a, b) =
    List.iter (fun truth -> print_char (digit truth)) [ a = b; a <> b; a < b; a <= b; a > b; a >= b ];
    Printf.printf ":%d " (compare a b)
  in
  List.iter show (Sys.opaque_identity pairs);
  print_newline ()

let () =
  check [ (1, 2); (2, 2); (max_int, min_int) ];
  check [ (1., 2.); (0., -0.); (nan, nan); (nan, 1.); (neg_infinity, nan) ];
  check [ ("", "a"); ("b", "ab"); ("a", "a"); ("\255", "a") ];
  check [ (Dot, Ring); (Ring, Line 0); (Box (0, 0), Line 9); (Box (1, 2), Box (1, 3)) ];
  check [ ([], [ 1 ]); ([ 1; 2 ], [ 1 ]); ([ 1; 2 ], [ 1; 2 ]); ([ 2 ], [ 1; 5 ]) ];
  check [ ([| 9 |], [| 1; 2 |]); ([||], [||]); ([| 1; 3 |], [| 1; 2 |]) ];
  check [ ([| 9. |], [| 1.; 2. |]); ([||], [| 1. |]); ([| nan |], [| nan |]); ([| 1. |], [| 1. |]) ];
  check [ ({ x = 1.; y = nan }, { x = 2.; y = nan }); ({ x = 1.; y = nan }, { x = 1.; y = 0. }) ];
  check [ ((nan, 1), (nan, 2)); ((1., 1), (1., 1)) ];
  check [ (1l, -1l); (5l, 5l) ];
  check [ (Int64.min_int, 1L); (5L, 5L) ];
  check [ (`A, `B); (`C 1, `A); (`C 1, `C 2); (`C 1, `D 1) ];
  check [ (Not_found, Not_found); (Code 1, Code 2); (Code 1, Not_found); (Not_found, End_of_file) ];
  check [ (Failure "a", Failure "a"); (Failure "a", Invalid_argument "a") ];
  check [ (ref (Some "a"), ref (Some "a")); (ref None, ref (Some "")) ];
  let shared = [ nan ] in
  check [ (shared, shared) ];
  let f n = n + 1 and g n = n + 2 in
  attempt (fun () -> f = g);
  attempt (fun () -> compare (1, f) (1, g));
  attempt (fun () -> (1, f) < (2, g));
  attempt (fun () -> List.mem f [ f ]);
  print_endline (fst (max ("a", 2) ("b", 1)) ^ Option.get (min (Some "c") (Some "d")))
