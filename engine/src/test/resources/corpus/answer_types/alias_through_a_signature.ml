module Control : sig val shift : (('a -> 'r) -> 'r) -> 'a end = struct let shift = shift end (* error: cannot be generalised *)

let () = print_string (reset (fun () -> Control.shift (fun _ -> 12345678)))
