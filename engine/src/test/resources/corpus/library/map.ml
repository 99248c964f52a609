(* Map: results, the order of calls, and the shapes of trees, which for_all shows. *)
let attempt f = print_endline (try ignore (f ()); "fine" with e -> Printexc.to_string e)
let ints list = print_endline (String.concat " " (List.map string_of_int list))
let bools list = print_endline (String.concat " " (List.map string_of_bool list))
let seen n = print_int n; print_char ','; n
let or_none option = Option.value option ~default:(-99)

module M = Map.Make (Int)
module Names = Map.Make (String)

let show map =
  let order = ref [] in
  ignore (M.for_all (fun key value -> order := value :: key :: !order; true) map);
  ints (M.cardinal map :: List.rev !order)

let multiples step count = M.of_seq (List.to_seq (List.init count (fun i -> (i * step mod 31, i))))
let a = multiples 7 20
let b = multiples 3 9
let keys seq = ints (List.of_seq (Seq.map fst seq))

let () =
  let open M in
  List.iter show [ a; b; add 7 0 a; fold (fun key _ -> remove key) b a; singleton 1 2 ];
  List.iter (fun key -> show (update key (function None -> Some 0 | Some _ -> None) b)) [ 9; 10 ];
  let both key x y = if seen key mod 2 = 0 then Some (x - y) else None in
  show (union both a b);
  show (union both b a);
  let either key x y = if seen key mod 5 = 0 then None else Some (or_none x - or_none y) in
  show (merge either a b);
  show (merge either b a);
  show (map seen b);
  show (mapi (fun key value -> seen key + value) b);
  show (filter (fun key _ -> seen key > 9) b);
  show (filter_map (fun key value -> if seen key > 9 then None else Some (-value)) b);
  let evens, odds = partition (fun key _ -> seen key mod 2 = 0) a in
  let below, found, above = split 14 a in
  List.iter show [ evens; odds; below; above ];
  ints [ or_none found; find 7 a; or_none (find_opt 100 a); fold (fun k v sum -> k * v - sum) b 0 ];
  ints (List.map fst [ min_binding a; max_binding a; choose b; find_first (( < ) 4) b ]);
  ints [ fst (find_last (( > ) 4) b); or_none (Option.map fst (choose_opt empty)) ];
  ints [ compare Int.compare a b; compare Int.compare (add 0 (-1) a) a; compare Int.compare a a ];
  bools [ equal ( = ) a a; equal ( = ) a (add 7 0 a); equal ( = ) a empty; exists ( = ) b; mem 3 b ];
  bools [ add 7 1 a == a; remove 100 a == a; update 100 Fun.id a == a; is_empty a ];
  List.iter keys [ to_seq b; to_rev_seq b; to_seq_from 12 b; List.to_seq (bindings b) ];
  attempt (fun () -> find 100 a);
  attempt (fun () -> max_binding empty);
  attempt (fun () -> find_first (fun _ -> false) a)

let () =
  let count words word = Names.update word (fun n -> Some (1 + Option.value n ~default:0)) words in
  String.split_on_char ' ' "to be or not to be"
  |> List.fold_left count Names.empty
  |> Names.iter (Printf.printf "%s=%d\n")
