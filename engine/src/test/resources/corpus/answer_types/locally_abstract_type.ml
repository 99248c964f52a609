let both (type a) (x : a) =
  ((fun () -> shift (fun _ -> x)), fun work -> reset (fun () -> work (); x))

let () = print_string (snd (both "text") (fst (both 12345678)))
(* stopped: answer type *)
