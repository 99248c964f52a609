(* The shift and the reset would have one type variable, but not one instance of it. *)
let both x = ((fun () -> shift (fun _ -> x)), fun work -> reset (fun () -> work (); x))
let leave_with_int, _ = both 12345678
let _, run_for_string = both "text" (* error: type string, but int *)
let () = print_string (run_for_string leave_with_int)
