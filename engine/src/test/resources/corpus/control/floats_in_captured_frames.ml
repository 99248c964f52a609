let sum_both x = shift (fun k -> k x +. k (x *. 2.))
let scaled a = let half = a /. 2. and text = string_of_float a in sum_both a *. half +. float_of_string text
let () = print_endline (string_of_float (reset (fun () -> scaled (Sys.opaque_identity 3.)))) (* expect: 19.5 *)
