(* Arguments are evaluated in the reverse order of the parameters, however they are written. *)
let note name value = print_string name; value
let span ~first ~last step = (last - first) / step

let () = print_int (span (note "step " 2) ~last:(note "last " 10) ~first:(note "first " 0))
let () = print_newline ()

let from_zero = span ~last:12
let () = Printf.printf "%d %d\n" (from_zero 3 ~first:0) (span 2 20 6)

let greet ?(greeting = "hello") ?name () = greeting ^ " " ^ Option.value name ~default:"you"
let () = print_endline (greet ())
let () = print_endline (greet ~name:"Ada" ())
let () = print_endline (greet ?name:None ~greeting:"bye" ())
