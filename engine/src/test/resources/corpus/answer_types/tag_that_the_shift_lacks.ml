let inspect () = shift (fun k -> match k () with `Text text as answer -> print_string text; answer)
let _ : [ `Number of int | `Text of string ] = reset (fun () -> inspect (); `Number 12345678)
(* stopped: answer type *)
