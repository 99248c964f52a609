let () = while true do () done
(* limits: timeout=50ms *)
(* stopped: time limit *)
