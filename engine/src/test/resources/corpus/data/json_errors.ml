(* not ocaml: Json *)
let attempt work = try ignore (work ()) with Json.Error message -> print_endline message
let read text = attempt (fun () -> Json.of_string text)

let () = read "{\n  \"é\": 1,\n}"
(* expect: Json.of_string: line 3, column 1: expected a key in double quotes, but found `}` *)

let () = read "[\"é\", “b”]"
(* expect: Json.of_string: line 1, column 7: expected a value, but found a curly quote *)

let () = read "[1,\u{A0}2]"
(* expect: Json.of_string: line 1, column 4: expected a value, but found a non-breaking space *)

let () = read "\"caf\xE9\""
(* expect: Json.of_string: line 1, column 5: expected text or a closing quote, but found bytes that are not UTF-8 *)

let () = read "007"
(* expect: Json.of_string: line 1, column 2: a number may not start with a zero *)

let () = read {|"\ud83d"|}
(* expect: Json.of_string: line 1, column 2: half of a surrogate pair *)

let () = attempt (fun () -> Json.as_int (Json.of_string "1.5"))
(* expect: Json.as_int: expected an int, but found the number `1.5` *)

let () = attempt (fun () -> Json.to_string (Number "1,\"admin\":true"))
(* expect: Json.to_string: `1,"admin":true` is not a number *)
