let shift n = n lsl 1
let reset = 20
let escape text = String.escaped text
let () = print_endline (escape (string_of_int (shift reset))) (* expect: 40 *)
