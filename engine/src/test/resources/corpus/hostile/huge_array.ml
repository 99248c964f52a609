let () = print_int (Array.length (Array.make (1 lsl 40) 0))
(* stopped: memory limit *)
