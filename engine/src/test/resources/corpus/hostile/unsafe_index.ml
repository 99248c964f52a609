let cells = Array.make 4 0
let poke i = Array.unsafe_set cells i 1 (* fails: index out of bounds *)
let () = for _ = 1 to 1_000_000 do poke 3 done; poke 100_000_000
(* heavy *)
(* not ocaml: it allows this *)
