(* Floats: text, parts, rounding and extremes. *)
let attempt f = print_endline (try ignore (f ()); "fine" with e -> Printexc.to_string e)
let floats list = print_endline (String.concat " " (List.map (Printf.sprintf "%h") list))

let samples = [ 0.; -0.; 0.5; -2.5; 0.49999999999999994; 4503599627370497.; 5e-324; max_float; infinity ]
let each f = floats (List.map f samples)
let flags test = print_endline (String.concat "" (List.map (fun x -> if test x then "1" else "0") (nan :: samples)))

let () =
  let open Float in
  print_endline (String.concat " " (List.map to_string (nan :: neg_infinity :: 1e12 :: pi :: samples)));
  floats (List.map of_string [ "1"; "-1_0.5e-1"; "0x1.8p1"; "inf"; ".5" ]);
  attempt (fun () -> of_string "1e");
  floats [ min_float; epsilon; fma 2. 3. 4.; rem (-7.) 2.; next_after 1. 0.; ldexp 1. (-1074) ];
  floats [ ldexp 5e-324 2000; ldexp 1. 1024; ldexp 3. (-1075) ];
  List.iter each [ round; trunc; floor; ceil; succ; pred; copy_sign 2. ];
  List.iter each [ (fun x -> fst (frexp x)); (fun x -> of_int (snd (frexp x))) ];
  List.iter each [ (fun x -> fst (modf (-.x))); (fun x -> snd (modf (-.x))) ];
  List.iter each [ min 0.; max (-0.); min_num nan; (fun x -> max_num x nan) ];
  List.iter flags [ is_nan; is_finite; is_infinite; is_integer; sign_bit; equal nan ];
  List.iter flags [ (fun x -> is_nan (min x 1.)); (fun x -> is_nan (max 1. x)); (fun x -> compare x 0. < 0) ];
  List.iter
    (fun kind -> flags (fun x -> classify_float x = kind))
    [ FP_normal; FP_subnormal; FP_zero; FP_infinite; FP_nan ];
  let low, high = min_max 0. (-0.) and least, most = min_max_num nan 1. in
  floats [ low; high; least; most ];
  List.iter
    (fun f -> Printf.printf "%.12g " (f 0.75))
    [ sqrt; cbrt; exp; exp2; expm1; log; log2; log10; log1p; sin; cos; tan; asin; acos; atan; sinh;
      cosh; tanh; asinh; atanh; erf; erfc; pow 3.; atan2 1.; hypot 1.; (fun x -> acosh (1. +. x)) ];
  print_newline ()

let () =
  let open Float.Array in
  let a = init 4 (fun i -> float (3 - i)) in
  set a 0 7.;
  let b = append (sub a 1 2) (make 2 nan) in
  sort compare a;
  floats (to_list (map2 ( +. ) a (map_from_array float [| 1; 2; 3; 4 |])));
  Printf.printf "%b %b %g\n" (mem nan b) (mem_ieee nan b) (get b 1);
  floats [ Float.ArrayLabels.fold_left a ~init:0. ~f:( +. ) ];
  attempt (fun () -> make (-1) 0.);
  attempt (fun () -> init (-1) float);
  attempt (fun () -> sub a 3 2);
  attempt (fun () -> fill a 3 2 0.);
  attempt (fun () -> blit a 0 b 1 4);
  attempt (fun () -> map2 max a (create 0))
