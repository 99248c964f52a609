(* not ocaml: Regex *)
(* heavy *)
let compile pattern =
  match Regex.compile pattern with
  | _ -> print_endline "compiled"
  | exception Regex.Error _ -> print_endline "refused"

let () = compile "((a{1000}){1000}){1000}" (* expect: refused *)
let () = compile (String.make 3000 '(') (* expect: refused *)
let () = compile (String.make 1_000_000 'a') (* expect: refused *)
let () = compile {|(?i)\x{1C80}|} (* expect: refused *)
let () = compile {|(a)\1|} (* expect: refused *)
let () = compile "\xFF" (* expect: refused *)
let () = compile ".{0,1000}" (* expect: compiled *)
let () = compile ".{0,1000})" (* expect: refused *)

(* A backtracking matcher would never finish these. *)
let many = String.make 20_000 'a'
let () = print_endline (string_of_bool (Regex.matches (Regex.compile "(a+)+b") many))
(* expect: false *)
let () = print_endline (string_of_bool (Regex.contains (Regex.compile "(a|aa)+c") many))
(* expect: false *)
