type 'r self = Self of ('r self option -> 'r)

let grab () = shift (fun k -> k (Some (Self k)))
let _ = reset (fun () -> Option.iter (fun (Self k) -> print_string (k None)) (grab ()); 12345678)
(* stopped: answer type *)
