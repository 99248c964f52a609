let parity base =
  let rec even n = if n = base then "even" else odd (n - 1)
  and odd n = if n = base then "odd" else even (n - 1) in
  (even, odd)

let even, odd = Sys.opaque_identity parity 10
let () = print_endline (even 21) (* expect: odd *)
let () = print_endline (odd 21) (* expect: even *)
