module type SHOWN = sig type t val it : t val show : t -> unit end

module Number : SHOWN = struct type t = int let it = 12345678 let show = print_int end
module Text : SHOWN = struct type t = string let it = "text" let show = print_string end

let leave () = shift (fun _ -> Number.it)
let () = Text.show (reset (fun () -> leave (); Text.it))
(* stopped: answer type *)
