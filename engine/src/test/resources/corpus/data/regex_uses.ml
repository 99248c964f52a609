(* not ocaml: Regex *)
let show pieces = print_endline (String.concat "|" pieces)
let date = Regex.compile {|(?P<year>\d{4})-(\d\d)(-\d\d)?|}

let () = show (List.map string_of_bool [ Regex.matches date "2024-02"; Regex.matches date "on 2024-02" ])
(* expect: true|false *)

let () = show (Regex.find_all date "é 2024-02-29 😀 1999-12") (* expect: 2024-02-29|1999-12 *)
let () = show (Option.get (Regex.groups date "1999-12")) (* expect: 1999|12| *)
let () = show [ Regex.replace date ~by:"$2/${year} $$" "é 2024-02." ] (* expect: é 02/2024 $. *)
let () = show [ Regex.replace_first (Regex.compile "a") ~by:"b" "aa" ] (* expect: ba *)
let () = show (Regex.split (Regex.compile {|\s*,\s*|}) "a , b,,c,") (* expect: a|b||c| *)
let () = show (Regex.split (Regex.compile "") "a😀é") (* expect: a|😀|é *)
let () = show (Regex.find_all (Regex.compile ~ignore_case:true "é.") "Éa é😀") (* expect: Éa|é😀 *)
let () = show (Regex.find_all (Regex.compile ~multiline:true "^.") "ab\ncd") (* expect: a|c *)
let () = show (Regex.find_all (Regex.compile (Regex.quote "1+1.")) "111x 1+1.") (* expect: 1+1. *)

let () =
  let year found = Option.get (Regex.named_group found "year") in
  show [ Regex.replace_with date year "from 2024-02 to 2025-01" ] (* expect: from 2024 to 2025 *)
