(* Array: results, the order of calls, flat floats, and exceptions. *)
let attempt f = print_endline (try ignore (f ()); "fine" with e -> Printexc.to_string e)
let ints list = print_endline (String.concat " " (List.map string_of_int list))
let bools list = print_endline (String.concat " " (List.map string_of_bool list))
let floats list = print_endline (String.concat " " (List.map (Printf.sprintf "%h") list))
let seen n = print_int n; print_char ','; n
let or_none option = Option.value option ~default:(-99)

let show array = ints (Array.to_list array)
let a = [| 3; 1; 4; 1; 5 |]
let odd n = seen n mod 2 = 1

let () =
  let open Array in
  List.iter show [ make 2 7; make 0 7; copy a; sub a 1 3; sub a 5 0; append a a; append [||] a ];
  show (concat [ [||]; a; [||]; [| 9 |] ]);
  show (init 3 seen);
  show (map seen a);
  show (mapi (fun i n -> i * seen n) a);
  show (map2 (fun x y -> seen x * y) a a);
  iter2 (fun x y -> ignore (seen (x + y))) a a;
  iteri (fun i n -> ignore (seen (i + n))) a;
  ints [ fold_left (fun sum n -> (2 * sum) + seen n) 0 a ];
  ints [ fold_right (fun n sum -> (2 * sum) + seen n) a 0 ];
  let total, sums = fold_left_map (fun sum n -> (sum + seen n, sum)) 0 a in
  show (append [| total |] sums);
  bools [ for_all odd a; exists odd a; mem 4 a; memq 7 a; for_all2 ( = ) a a; exists2 ( < ) a a ];
  ints [ or_none (find_opt (fun n -> n > 3) a); or_none (find_map (fun _ -> None) a) ];
  let firsts, seconds = split (combine a (map succ a)) in
  show (append firsts seconds);
  let b = init 8 Fun.id in
  blit b 0 b 2 5;
  show b;
  blit b 3 b 1 5;
  fill b 6 2 (-1);
  show b;
  let matrix = make_matrix 2 2 0 in
  matrix.(0).(1) <- 5;
  iter show matrix;
  show (of_seq (Seq.map (fun (i, n) -> i * n) (to_seqi a)));
  show (of_list (List.of_seq (to_seq a)));
  let halves = map (fun n -> float n /. 2.) a in
  let joined = concat [ [||]; sub halves 1 2; of_list [ 0.25 ]; make 1 8.; init 1 float ] in
  blit halves 0 joined 4 1;
  blit [||] 0 joined 0 0;
  fill joined 0 1 9.;
  floats (to_list joined);
  show (map truncate (append halves (copy halves)));
  ints [ length (create_float 3) ];
  attempt (fun () -> a.(5));
  attempt (fun () -> a.(-1) <- 0);
  attempt (fun () -> make (-1) 0);
  attempt (fun () -> make max_int 0);
  attempt (fun () -> create_float (-1));
  attempt (fun () -> init (-1) seen);
  attempt (fun () -> make_matrix 1 (-1) 0);
  attempt (fun () -> sub a 3 3);
  attempt (fun () -> sub a max_int max_int);
  attempt (fun () -> fill a (-1) 1 0);
  attempt (fun () -> blit a 0 b 4 5);
  attempt (fun () -> blit a 0 b 0 (-1));
  attempt (fun () -> iter2 (fun _ _ -> ()) a b);
  attempt (fun () -> map2 ( + ) a b);
  attempt (fun () -> for_all2 ( = ) a b);
  attempt (fun () -> exists2 ( = ) a b);
  attempt (fun () -> combine a b)
