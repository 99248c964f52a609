(* not ocaml: Text *)
let show pieces = print_endline (String.concat "|" pieces)
let position = function Some n -> string_of_int n | None -> "none"
let text = "né😀né"

let () = show (List.map string_of_int [ Text.length text; String.length text ]) (* expect: 5|10 *)
let () = show [ Text.sub text 1 2; Text.slice text (-2) 99; Text.take 3 text ] (* expect: é😀|né|né😀 *)
let () = show [ Text.uppercase "straße"; Text.capitalize "élan" ] (* expect: STRASSE|Élan *)
let () = show [ Text.lowercase "ΟΔΥΣΣΕΥΣ Σ" ] (* expect: οδυσσευς σ *)
let () = show [ Text.trim "\u{A0} a b\u{3000}\n"; Text.pad_start ~fill:"·" 3 "é" ] (* expect: a b|··é *)
let () = show (Text.split ~sep:"é" text) (* expect: n|😀n| *)
let () = show (Text.lines "a\r\n\nb\n" @ Text.words " c\u{2003}d ") (* expect: a||b|c|d *)
let () = show [ Text.replace ~sub:"né" ~by:"x" text; Text.reverse text ] (* expect: x😀x|én😀én *)

let () = show (List.map position [ Text.index_of ~sub:"😀" text; Text.last_index_of ~sub:"n" text ])
(* expect: 2|3 *)

let () = show (List.map string_of_bool [ Text.equal_ignore_case "Maße" "MASSE"; Text.for_all Text.is_letter text ])
(* expect: true|false *)

let () = try ignore (Text.length "ab\xC0\x80") with Text.Error message -> print_endline message
(* expect: Text: the string is not valid UTF-8 at byte 2 *)

let () = try ignore (Text.sub text 1 max_int) with Invalid_argument name -> print_endline name
(* expect: Text.sub *)
