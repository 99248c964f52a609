(* Bytes: copies, ranges, and binary integers. *)
let attempt f = print_endline (try ignore (f ()); "fine" with e -> Printexc.to_string e)
let ints list = print_endline (String.concat " " (List.map string_of_int list))
let bools list = print_endline (String.concat " " (List.map string_of_bool list))
let strings list = print_endline (String.concat "|" (List.map String.escaped list))

let show list = strings (List.map Bytes.to_string list)

let () =
  let open Bytes in
  let b = of_string "abcdefghijklmnopqrstu" in
  let before = to_string b and twin = copy b in
  fill b 1 17 '\200';
  blit twin 0 twin 3 10;
  blit_string "XYZ" 1 twin 0 2;
  strings [ before; sub_string twin 0 15 ];
  show [ b; empty; make 9 '-'; init 3 Char.chr; cat (sub b 0 1) (of_string "!") ];
  show [ concat (of_string "--") (split_on_char ' ' (of_string "a b  c")) ];
  show [ trim (of_string " a "); escaped (of_string "\n"); capitalize_ascii (of_string "ab") ];
  let abc = of_string "abc" in
  show [ extend abc (-1) 0; extend abc 0 (-2); sub (extend abc 2 1) 2 3; extend abc (-3) 0 ];
  show [ map Char.uppercase_ascii abc; of_seq (to_seq abc); abc ];
  ints [ length (extend abc (-5) 4); index abc 'c'; rindex_from abc 1 'a'; compare abc b ];
  bools [ equal abc (copy abc); contains abc 'd'; starts_with ~prefix:abc abc; trim abc == abc ];
  let w = make 10 '\000' in
  let after set n = set w 1 n; show [ w ] in
  after set_int8 (-2);
  after set_uint16_le 0x18001;
  after set_int16_be (-2);
  after set_int32_le 0x81020304l;
  after set_int32_be 0x81020304l;
  after set_int64_le 0x8102030405060788L;
  after set_int64_be 0x8102030405060788L;
  ints (List.map (fun get -> get w 1) [ get_int8; get_uint8; get_int16_le; get_int16_be ]);
  ints (List.map (fun get -> get w 7) [ get_int16_ne; get_uint16_le; get_uint16_be ]);
  Printf.printf "%ld %ld " (get_int32_le w 5) (get_int32_be w 1);
  Printf.printf "%Ld %Ld\n" (get_int64_le w 1) (get_int64_be w 1);
  attempt (fun () -> set_int32_le w 7 (-1l));
  attempt (fun () -> set_int64_be w 3 (-1L));
  attempt (fun () -> set_int16_le w (-1) (-1));
  show [ w ];
  attempt (fun () -> get_int32_be w 7);
  attempt (fun () -> get_int64_le w (-1));
  attempt (fun () -> get_uint16_le w 9);
  attempt (fun () -> create (-1));
  attempt (fun () -> create max_int);
  attempt (fun () -> sub abc 2 2);
  attempt (fun () -> fill abc 1 max_int 'a');
  attempt (fun () -> blit abc 0 abc 1 3);
  attempt (fun () -> extend abc (-4) 0);
  attempt (fun () -> extend abc max_int max_int)
