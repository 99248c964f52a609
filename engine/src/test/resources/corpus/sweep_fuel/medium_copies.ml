(* Native code charges for these jobs itself. *)
let text = String.make (Sys.opaque_identity 300) 'a'
let () = Printf.printf "%d\n" (String.length (text ^ text)) (* expect: 600 *)
let row = Array.make (Sys.opaque_identity 70) 1
let () = Printf.printf "%d\n" (Array.length (Array.copy row)) (* expect: 70 *)
