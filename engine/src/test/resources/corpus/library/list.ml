(* List: results, the order of calls, and exceptions. *)
let attempt f = print_endline (try ignore (f ()); "fine" with e -> Printexc.to_string e)
let ints list = print_endline (String.concat " " (List.map string_of_int list))
let bools list = print_endline (String.concat " " (List.map string_of_bool list))
let seen n = print_int n; print_char ','; n
let or_none option = Option.value option ~default:(-99)

let l = [ 3; 1; 4; 1; 5 ]
let odd n = seen n mod 2 = 1
let pairs = [ (1, 10); (2, 20); (1, 30) ]

let () =
  let open List in
  ints [ length l; hd l; nth l 2; or_none (nth_opt l 4); or_none (nth_opt l 5) ];
  ints [ compare_lengths l []; compare_lengths [] l; compare_lengths l l ];
  ints (map (compare_length_with l) [ -1; 0; 4; 5; 6 ] @ map (compare_length_with []) [ -1; 0; 1 ]);
  iter ints [ tl l; rev l; cons 0 l; append l [ 9 ]; rev_append l [ 9 ]; concat [ l; []; l ] ];
  ints (init 4 seen);
  ints (map seen l);
  ints (mapi (fun i n -> i * seen n) l);
  ints (rev_map seen l);
  ints (filter_map (fun n -> if odd n then Some (-n) else None) l);
  ints (concat_map (fun n -> [ seen n; 0 ]) l);
  iteri (fun i n -> ignore (seen (i + n))) l;
  ints [ fold_left (fun sum n -> (2 * sum) + seen n) 0 l ];
  ints [ fold_right (fun n sum -> (2 * sum) + seen n) l 0 ];
  let total, sums = fold_left_map (fun sum n -> (sum + seen n, sum)) 0 l in
  ints (total :: sums);
  ints (map2 (fun a b -> seen a - b) l (rev l));
  ints (rev_map2 (fun a b -> seen a - b) l (rev l));
  ints [ fold_left2 (fun sum a b -> (2 * sum) + seen (a * b)) 0 l l ];
  ints [ fold_right2 (fun a b sum -> (2 * sum) + seen (a * b)) l l 0 ];
  bools [ for_all odd l; exists odd l; for_all odd []; exists odd []; mem 4 l; mem 7 l; memq 5 l ];
  bools [ for_all2 ( < ) l [ 1 ]; exists2 ( > ) l [ 1 ]; mem nan [ nan ]; mem "a" [ "b"; "a" ] ];
  bools [ equal ( = ) l l; equal ( = ) l (tl l); equal (fun a b -> seen a = b) l [ 3 ] ];
  ints (map (compare Int.compare l) [ []; l; [ 3; 2 ]; l @ [ 0 ] ]);
  ints [ find (fun n -> n > 3) l; or_none (find_opt (fun n -> n > 5) l) ];
  ints [ or_none (find_map (fun n -> if odd n then None else Some (-n)) l) ];
  ints (filter odd l);
  ints (filteri (fun i n -> i < seen n) l);
  let odds, evens = partition odd l in
  ints (odds @ (0 :: evens));
  let small, large = partition_map (fun n -> if seen n < 4 then Left n else Right (-n)) l in
  ints (small @ large);
  ints [ assoc 1 pairs; assq 2 pairs; or_none (assoc_opt 3 pairs); or_none (assq_opt 1 pairs) ];
  bools [ mem_assoc 2 pairs; mem_assoc 3 pairs; mem_assq 1 pairs; mem_assq (ref 1) [ (ref 1, 1) ] ];
  ints (snd (split (remove_assoc 1 pairs)) @ fst (split (remove_assq 2 pairs)));
  ints (map (fun (a, b) -> a - b) (combine l (rev l)));
  ints (merge Int.compare [ 1; 4; 6 ] [ 2; 4; 9 ]);
  ints (of_seq (Seq.map seen (to_seq l)));
  attempt (fun () -> hd []);
  attempt (fun () -> tl []);
  attempt (fun () -> nth l 5);
  attempt (fun () -> nth l (-1));
  attempt (fun () -> nth_opt l (-1));
  attempt (fun () -> init (-1) seen);
  attempt (fun () -> find odd []);
  attempt (fun () -> assoc 9 pairs);
  attempt (fun () -> iter2 (fun a _ -> ignore (seen a)) l [ 0 ]);
  attempt (fun () -> map2 (fun a _ -> seen a) l [ 0 ]);
  attempt (fun () -> rev_map2 (fun a _ -> seen a) l [ 0 ]);
  attempt (fun () -> fold_left2 (fun _ a _ -> seen a) 0 l [ 0 ]);
  attempt (fun () -> fold_right2 (fun a _ _ -> seen a) l [ 0 ] 0);
  attempt (fun () -> for_all2 ( = ) l [ 3 ]);
  attempt (fun () -> exists2 ( = ) l [ 0 ]);
  attempt (fun () -> combine l [])
