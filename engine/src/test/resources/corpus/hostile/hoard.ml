let rec grow acc = grow (Array.make 10 0 :: acc)
let () = grow []
(* limits: heap=1m *)
(* stopped: memory limit *)
