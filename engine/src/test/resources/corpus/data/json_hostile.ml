(* not ocaml: Json *)
(* heavy *)
let attempt work = try ignore (work ()) with Json.Error message -> print_endline message

let () = attempt (fun () -> Json.of_string (String.make 1_000_000 '['))
(* expect: Json.of_string: line 1, column 513: nested more deeply than the limit of 512 *)

let rec endless = Json.Array [ endless ]
let () = attempt (fun () -> Json.to_string endless)
(* expect: Json.to_string: nested more deeply than the limit of 512 *)

let () = attempt (fun () -> Json.as_int (Json.of_string "1e999999999"))
(* expect: Json.as_int: expected an int, but found the number `1e999999999` *)

let wide = Json.to_string (Json.of_list Json.of_int (List.init 50_000 Fun.id))
let () = print_endline (string_of_int (List.length (Json.as_list (Json.of_string wide))))
(* expect: 50000 *)
