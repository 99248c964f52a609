(* Standard input and output. *)
let attempt f = print_endline (try ignore (f ()); "fine" with e -> Printexc.to_string e)
let ints list = print_endline (String.concat " " (List.map string_of_int list))
let strings list = print_endline (String.concat "|" (List.map String.escaped list))

(* input: first line *)
(* input: 42 *)
(* input: 2.5 *)
(* input: oops *)
(* input: abcdefghijklmnop *)
(* input: last *)

let () =
  strings [ read_line () ];
  print_int (read_int ());
  print_float (read_float ());
  attempt read_int;
  print_char (input_char stdin);
  ints [ input_byte stdin ];
  ints [ input_binary_int stdin ];
  print_string (really_input_string stdin 3);
  let bytes = Bytes.make 4 '.' and buffer = Buffer.create 1 in
  ints [ Stdlib.input stdin bytes 1 2 ];
  print_bytes bytes;
  Buffer.add_channel buffer stdin 2;
  strings [ Buffer.contents buffer; input_line stdin ];
  attempt (fun () -> really_input stdin bytes 2 3);
  attempt (fun () -> Buffer.add_channel buffer stdin 10);
  strings [ Buffer.contents buffer ];
  attempt read_line;
  attempt (fun () -> input_char stdin);
  output_substring stdout "abcdef" 1 2;
  Stdlib.output stdout bytes 1 2;
  output_byte stdout 0x141;
  output_binary_int stdout 0x41424344;
  attempt (fun () -> output_substring stdout "abc" 2 2);
  prerr_endline "not on standard output"
