module Numbers = Set.Make (Int)
module Texts = Set.Make (String)

let leave () = shift (fun _ -> Numbers.singleton 12345678)
let () = Texts.iter print_string (reset (fun () -> leave (); Texts.empty))
(* stopped: answer type *)
