(* String and Char: results and exceptions. *)
let attempt f = print_endline (try ignore (f ()); "fine" with e -> Printexc.to_string e)
let ints list = print_endline (String.concat " " (List.map string_of_int list))
let bools list = print_endline (String.concat " " (List.map string_of_bool list))
let strings list = print_endline (String.concat "|" (List.map String.escaped list))
let seen n = print_int n; print_char ','; n
let or_none option = Option.value option ~default:(-99)

let s = "hello, World"
let code c = seen (Char.code c)

let () =
  let open String in
  strings [ make 11 'x'; make 0 'x'; init 3 (fun i -> Char.chr (65 + seen i)); sub s 7 5; sub s 12 0 ];
  strings [ concat ", " []; concat ", " [ "a" ]; concat ", " [ ""; "b"; "" ]; cat "a" "b"; empty ];
  List.iter (fun text -> strings (split_on_char ',' text)) [ ""; ","; s; ",a,,b," ];
  strings (List.map trim [ ""; " \t\n\r\012"; " a b "; "a"; "\011a" ]);
  print_endline (escaped "plain 'text'" ^ escaped "\"\\\n\t\r\b\000\127\255");
  List.iter
    (fun f -> strings (List.map f [ ""; s; "Za@[`{\201\233\215\247" ]))
    [ uppercase_ascii; lowercase_ascii; capitalize_ascii; uncapitalize_ascii; uppercase; lowercase ];
  strings [ map (fun c -> Char.chr (code c + 1)) "abc" ];
  strings [ mapi (fun i c -> Char.chr (code c + i)) "abc" ];
  iteri (fun i c -> ignore (seen i + code c)) "ab";
  ints [ fold_left (fun sum c -> (2 * sum) + code c) 0 "abc" ];
  ints [ fold_right (fun c sum -> (2 * sum) + code c) "abc" 0 ];
  bools [ for_all (fun c -> c < 'z') s; exists (fun c -> c = 'W') s; exists (fun _ -> true) "" ];
  ints [ index s 'l'; rindex s 'l'; index_from s 4 'l'; rindex_from s 9 'l' ];
  ints (List.map or_none [ index_opt s '?'; rindex_opt s 'h'; index_from_opt s 12 'd' ]);
  ints [ or_none (rindex_from_opt s (-1) 'h') ];
  bools [ contains s 'W'; contains "" 'a'; contains_from s 8 'W'; rcontains_from s 7 'W' ];
  bools (List.map (fun prefix -> starts_with ~prefix s) [ ""; "hell"; "help"; s; s ^ "!" ]);
  bools (List.map (fun suffix -> ends_with ~suffix s) [ ""; "rld"; "old"; s; "!" ^ s ]);
  ints (List.map (compare "abc") [ ""; "ab"; "abc"; "abcd"; "abd"; "\255" ]);
  strings [ of_seq (Seq.filter (fun c -> c <> 'l') (to_seq s)) ];
  ints (List.of_seq (Seq.map fst (to_seqi "abc")));
  ints [ get_uint8 "\255" 0; get_int8 "\255" 0; get_int16_be "\128\001" 0; get_uint16_le "\128\001" 0 ];
  attempt (fun () -> s.[12]);
  attempt (fun () -> make (-1) 'a');
  attempt (fun () -> sub s 10 3);
  attempt (fun () -> sub s (-1) 1);
  attempt (fun () -> index s '?');
  attempt (fun () -> rindex "" '?');
  attempt (fun () -> index_from s 13 'a');
  attempt (fun () -> index_from_opt s (-1) 'a');
  attempt (fun () -> rindex_from s 12 'a');
  attempt (fun () -> rindex_from_opt s (-2) 'a');
  attempt (fun () -> contains_from s 13 'a');
  attempt (fun () -> rcontains_from s (-1) 'a');
  attempt (fun () -> blit s 0 (Bytes.create 2) 0 3)

let () =
  strings (List.map Char.escaped [ 'a'; '\''; '"'; '\\'; '\n'; ' '; '\200' ]);
  ints [ Char.compare 'a' 'z'; Char.code (Char.uppercase_ascii 'q'); int_of_char (char_of_int 255) ];
  attempt (fun () -> Char.chr 256);
  attempt (fun () -> char_of_int (-1))
