(* limits: heap=1m *)
(* stopped: memory limit *)
let () =
  try ignore (Sys.opaque_identity (Array.make 1_000_000 0))
  with Out_of_memory | Stack_overflow -> print_endline "seen"
