(* not ocaml: Regex *)
(* heavy *)
(* limits: timeout=100ms *)
(* stopped: time limit *)
let slow = Regex.compile "[ab]{0,1000}c"
let () = print_string (string_of_bool (Regex.contains slow (String.make 4_000_000 'a')))
