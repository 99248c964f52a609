let () = while true do try while true do () done with _ -> () done
(* limits: timeout=50ms *)
(* stopped: time limit *)
