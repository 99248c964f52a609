(* not ocaml: Regex *)
(* heavy *)
(* limits: heap=2m *)
(* stopped: memory limit *)
let text = String.make 5000 'a'
let () = print_string (Regex.replace (Regex.compile "") ~by:text text)
