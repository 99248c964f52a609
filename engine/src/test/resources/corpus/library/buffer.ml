(* Buffer: growth, encodings and templates. *)
let attempt f = print_endline (try ignore (f ()); "fine" with e -> Printexc.to_string e)
let ints list = print_endline (String.concat " " (List.map string_of_int list))
let strings list = print_endline (String.concat "|" (List.map String.escaped list))

let built fill =
  let buffer = Buffer.create 0 in
  fill buffer;
  Buffer.contents buffer

let () =
  let open Buffer in
  let b = create 2 in
  add_char b 'a';
  add_string b "bcdefgh";
  add_substring b "xyz" 1 2;
  add_bytes b (Bytes.make 2 '!');
  add_buffer b b;
  add_seq b (String.to_seq "end");
  let whole = contents b and target = Bytes.make 4 '.' in
  blit b 1 target 1 2;
  truncate b 3;
  add_char b '#';
  strings [ whole; contents b; sub b 1 2; Bytes.to_string target; String.of_seq (to_seq b) ];
  output_buffer stdout b;
  ints [ length b; Char.code (nth b 3) ];
  attempt (fun () -> nth b 4);
  attempt (fun () -> sub b 2 3);
  attempt (fun () -> blit b 0 target 1 4);
  attempt (fun () -> truncate b 5);
  attempt (fun () -> add_subbytes b target 4 1);
  reset b;
  add_string b "again";
  strings [ contents b ];
  let codes = List.map Uchar.of_int [ 0x7f; 0x80; 0x7ff; 0x800; 0xffff; 0x10000; 0x10ffff ] in
  List.iter
    (fun add -> strings (List.map (fun code -> built (fun b -> add b code)) codes))
    [ add_utf_8_uchar; add_utf_16le_uchar; add_utf_16be_uchar ];
  strings (List.map (fun add -> built (fun b -> add b 258)) [ add_int8; add_int16_le; add_int16_be ]);
  strings [ built (fun b -> add_int32_be b 258l); built (fun b -> add_int64_le b (-2L)) ];
  List.iter
    (fun template ->
      attempt (fun () ->
          print_string (built (fun b -> add_substitute b (fun name -> "<" ^ name ^ ">") template))))
    [ "a$b c"; "$"; "a$ b"; "\\$a"; "\\\\$a"; "\\a\\"; "$(a(b))c"; "${a"; "$$"; "$1_a-"; "\\\\\\$a" ]
