(* not ocaml: Json *)
let order = Json.of_string {| { "z": 1.50, "a": [1e400, -0, null], "s": "\u00e9\ud83d\ude00\n" } |}

let () = print_endline (Json.to_string order)
(* expect: {"z":1.50,"a":[1e400,-0,null],"s":"é😀\n"} *)

let () = print_endline (Decimal.to_string (Json.as_decimal (Json.member "z" order)))
(* expect: 1.50 *)

let () = print_endline (Json.to_string (Json.set "z" (Json.of_float 0.1) (Json.remove "a" order)))
(* expect: {"z":0.1,"s":"é😀\n"} *)

let () =
  match Json.index 2 (Json.path [ "a" ] order), Json.member_opt "missing" order with
  | Null, None -> print_endline "absent" (* expect: absent *)
  | _ -> ()

let () = print_endline (string_of_int (Json.as_int (Json.member "k" (Json.of_string {|{"k":1,"k":3e2}|}))))
(* expect: 300 *)

let () = print_endline (String.escaped (Json.to_pretty_string (Json.of_string "[1,{}]")))
(* expect: [\n  1,\n  {}\n] *)

let () = print_endline (Json.to_string (Json.of_string "\xEF\xBB\xBF[1,\r\n2]"))
(* expect: [1,2] *)

let () = print_endline (Json.to_string (Json.of_string "\xFF\xFE\"\x00\xE9\x00\x3D\xD8\x00\xDE\"\x00"))
(* expect: "é😀" *)

let () = print_endline (Json.to_string (Json.of_string "\x00[\x001\x00]"))
(* expect: [1] *)
