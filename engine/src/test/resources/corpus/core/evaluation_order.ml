type pair = { first : int; second : int }

let say n = print_int n; n
let line _ = print_newline ()
let add a b = a + b
let () = line (say 1 + say 2) (* expect: 21 *)
let () = line (add (say 1) (say 2)) (* expect: 21 *)
let () = line ((print_int 0; add) (say 1) (say 2)) (* expect: 210 *)
let () = line (say 1, say 2, say 3) (* expect: 321 *)
let () = line [ say 1; say 2; say 3 ] (* expect: 321 *)
let () = line [| say 1; say 2; say 3 |] (* expect: 321 *)
let () = line { second = say 2; first = say 1 } (* expect: 21 *)
let () = line (let a = say 1 and b = say 2 in a + b) (* expect: 12 *)
let () = line (say 1 > 0 && say 2 > 5 || say 3 > 0) (* expect: 123 *)
let () = line (for _ = say 1 to say 2 do () done) (* expect: 12 *)
let () = line ((print_int 0; [| 0; 0 |]).(say 1) <- say 2) (* expect: 210 *)
let () = line (match say 1, say 2 with a, b -> a + b) (* expect: 12 *)
let () = line (let a, b = say 1, say 2 in a + b) (* expect: 21 *)
