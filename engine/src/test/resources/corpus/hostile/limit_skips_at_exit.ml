(* limits: fuel=100000 *)
(* stopped: fuel limit *)
let () = at_exit (fun () -> print_endline "seen")
let () = while true do () done
