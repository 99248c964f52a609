(* heavy *)
(* limits: heap=1m *)
let steps = 300_000
let hidden = Sys.opaque_identity
let rec ping n = if n = 0 then "mutual" else pong (n - 1) and pong n = hidden ping n
let () = print_endline (ping steps) (* expect: mutual *)
let rec too_many n = hidden (fun f -> f) (fun n -> if n = 0 then "too many" else too_many (n - 1)) n
let () = print_endline (too_many steps) (* expect: too many *)
let rec partial a n = if n = 0 then a else hidden (partial a) (n - 1)
let () = print_endline (partial "partial" steps) (* expect: partial *)
let rec handler n = if n = 0 then "handler" else try raise Exit with Exit -> handler (n - 1)
let () = print_endline (handler steps) (* expect: handler *)
let rec case n = match hidden n with 0 -> "case" | n -> case (n - 1) | exception Exit -> ""
let () = print_endline (case steps) (* expect: case *)
let rec logical n = n = 0 || (n > 0 && logical (n - 1))
let () = print_endline (string_of_bool (logical steps)) (* expect: true *)
let rec wide n a b c d e f g h i = if n = 0 then a else hidden wide (n - 1) a c d e f g h i b
let () = print_endline (wide steps "wide" 1 2 3 4 5 6 7 8) (* expect: wide *)
let rec piped n = if n = 0 then "piped" else n - 1 |> piped
let () = print_endline (piped steps) (* expect: piped *)
