let rec grow s = grow (s ^ s)
let () = grow "x"
(* limits: heap=1m *)
(* stopped: memory limit *)
