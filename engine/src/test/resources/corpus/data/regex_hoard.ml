(* not ocaml: Regex *)
(* heavy *)
(* limits: heap=4m fuel=200000000 *)
(* stopped: memory limit *)
(* A compiled pattern is a Java object, and counts against the limit all the same. *)
let kept = List.init 100 (fun n -> Regex.compile ("a{1000}" ^ string_of_int n))
let () = List.iter (fun regex -> assert (not (Regex.matches regex ""))) kept
