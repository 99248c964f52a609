let () = while true do print_string "0123456789012345678901234567890123456789" done
(* limits: max-output=100k *)
(* stopped: output limit *)
