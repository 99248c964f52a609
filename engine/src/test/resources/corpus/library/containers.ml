(* Seq, Queue and Stack. *)
let attempt f = print_endline (try ignore (f ()); "fine" with e -> Printexc.to_string e)
let ints list = print_endline (String.concat " " (List.map string_of_int list))
let bools list = print_endline (String.concat " " (List.map string_of_bool list))
let seen n = print_int n; print_char ','; n
let or_none option = Option.value option ~default:(-99)

let show seq = ints (List.of_seq seq)
let up_to limit = Seq.unfold (fun n -> if seen n > limit then None else Some (n, n + 1)) 1

let () =
  let open Seq in
  let delayed = map (fun n -> seen (10 * n)) (up_to 3) in
  print_endline "nothing has run";
  show delayed;
  show (append (cons 0 (return 1)) (filter (fun n -> n <> 2) (up_to 3)));
  show (filter_map (fun n -> if n = 1 then None else Some (-n)) (up_to 3));
  show (flat_map up_to (up_to 2));
  show (concat (List.to_seq [ empty; up_to 1; empty ]));
  iter print_int (up_to 2);
  ints [ fold_left ( - ) 0 (up_to 3) ]

let () =
  let open Queue in
  let q = of_seq (up_to 3) and other = create () in
  let twin = copy q in
  push 4 q;
  let first = pop q in
  ints [ first; peek q; length q; length twin; fold ( - ) 0 q; or_none (peek_opt other) ];
  transfer q other;
  transfer twin other;
  transfer q other;
  add 9 q;
  List.iter show [ to_seq other; to_seq q; to_seq twin ];
  ints [ or_none (take_opt q) ];
  ints [ or_none (take_opt q) ];
  add 8 q;
  iter print_int q;
  clear q;
  bools [ is_empty q; is_empty other ];
  attempt (fun () -> take q);
  attempt (fun () -> top q)

let () =
  let open Stack in
  let s = of_seq (up_to 3) in
  let twin = copy s in
  push 4 s;
  ints [ top s; length s; length twin; fold ( - ) 0 s ];
  ints [ pop s ];
  ints [ or_none (pop_opt s) ];
  iter print_int s;
  clear s;
  show (to_seq twin);
  ints [ or_none (pop_opt s); or_none (top_opt s); Bool.to_int (is_empty s) ];
  attempt (fun () -> pop s);
  attempt (fun () -> top s)
