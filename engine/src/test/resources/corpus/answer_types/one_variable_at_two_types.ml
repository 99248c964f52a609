(* The shift and the reset have the same type variable, but not the same instance of it. *)
let both x = ((fun () -> shift (fun _ -> x)), fun work -> reset (fun () -> work (); x))
let leave_with_int, _ = both 12345678
let _, run_for_string = both "text"
let () = print_string (run_for_string leave_with_int)
(* stopped: answer type *)
