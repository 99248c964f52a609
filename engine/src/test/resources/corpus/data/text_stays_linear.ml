(* not ocaml: Text *)
(* heavy *)
(* limits: fuel=100000000 *)
let repeated piece = String.concat "" (List.init 40_000 (fun _ -> piece))
let show n = print_endline (string_of_int n)

let () = show (Text.length (Text.uppercase (repeated "ß"))) (* expect: 80000 *)
let () = show (Text.length (Text.lowercase (repeated "Σ'"))) (* expect: 80000 *)
let () = show (List.length (Text.split ~sep:(repeated "a" ^ "b") (repeated "aa"))) (* expect: 1 *)
