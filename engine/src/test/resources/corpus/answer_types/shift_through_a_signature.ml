module Control : sig val shift : (('a -> 'r) -> 'r) -> 'a end = struct let shift = shift end

let () = print_string (reset (fun () -> Control.shift (fun _ -> 12345678)))
(* stopped: answer type *)
