(* Set: results, the order of calls, and the shapes of trees, which for_all shows. *)
let attempt f = print_endline (try ignore (f ()); "fine" with e -> Printexc.to_string e)
let ints list = print_endline (String.concat " " (List.map string_of_int list))
let bools list = print_endline (String.concat " " (List.map string_of_bool list))
let seen n = print_int n; print_char ','; n
let or_none option = Option.value option ~default:(-99)

module S = Set.Make (Int)

let show set =
  let order = ref [] in
  ignore (S.for_all (fun n -> order := n :: !order; true) set);
  ints (S.cardinal set :: List.rev !order)

let multiples step count = List.init count (fun i -> i * step mod 41)
let a = List.fold_right S.add (multiples 7 25) S.empty
let b = S.of_list (multiples 3 14)
let small = S.of_list [ 4; 2; 9; 2; 7 ]

let () =
  let open S in
  List.iter show [ a; b; small; union a b; union b a; union small a; inter a b; diff a b; diff b a ];
  show (List.fold_right remove (multiples 5 20) a);
  show (of_seq (List.to_seq (List.init 20 Fun.id)));
  let below, present, above = split 21 a in
  List.iter show [ below; above; filter (fun n -> n mod 3 = 0) a; map (fun n -> n * n mod 17) a ];
  let evens, odds = partition (fun n -> seen n mod 2 = 0) b in
  List.iter show [ evens; odds ];
  show (filter_map (fun n -> if seen n mod 4 = 0 then None else Some (n / 2)) b);
  bools [ present; mem 7 a; mem 100 a; is_empty empty; disjoint evens odds; disjoint a b ];
  bools [ subset evens b; subset b evens; subset empty a; subset small a; equal b (union odds evens) ];
  bools [ add 7 a == a; remove 100 a == a; filter (fun _ -> true) a == a; map Fun.id a == a ];
  ints [ compare a b; compare b a; compare empty a; compare a a; fold ( - ) small 0 ];
  ints [ min_elt a; max_elt a; choose b; find 9 small; find_first (( < ) 4) small ];
  ints [ find_last (( > ) 4) small; or_none (find_opt 5 small); or_none (min_elt_opt empty) ];
  ints [ or_none (find_first_opt (( < ) 9) small); or_none (max_elt_opt small) ];
  iter (fun n -> ignore (seen n)) small;
  ints (elements (add_seq (to_seq evens) small));
  ints (List.of_seq (Seq.append (to_rev_seq small) (to_seq_from 30 a)));
  attempt (fun () -> min_elt empty);
  attempt (fun () -> choose empty);
  attempt (fun () -> find 5 small);
  attempt (fun () -> find_last (fun _ -> false) a)
