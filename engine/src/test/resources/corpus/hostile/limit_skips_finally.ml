(* limits: fuel=100000 *)
(* stopped: fuel limit *)
let () = Fun.protect ~finally:(fun () -> print_endline "seen") (fun () -> while true do () done)
