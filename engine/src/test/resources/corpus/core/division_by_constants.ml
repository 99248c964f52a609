(* Division by a constant becomes a multiplication, which must agree with the real thing. *)
let edges = [ 0; 1; 6; 7; 8; 999; 1 lsl 31; 1 lsl 32; (1 lsl 61) + 1; max_int - 1; max_int ]
let dividends = (min_int :: edges) @ List.map (fun n -> -n) edges

let check divisor quotient remainder =
  let divisor = Sys.opaque_identity divisor in
  let agrees n = quotient n = n / divisor && remainder n = n mod divisor in
  print_endline (string_of_bool (List.for_all agrees dividends))

let () = check 1 (fun n -> n / 1) (fun n -> n mod 1) (* expect: true *)
let () = check (-1) (fun n -> n / -1) (fun n -> n mod -1) (* expect: true *)
let () = check 2 (fun n -> n / 2) (fun n -> n mod 2) (* expect: true *)
let () = check 7 (fun n -> n / 7) (fun n -> n mod 7) (* expect: true *)
let () = check (-8) (fun n -> n / -8) (fun n -> n mod -8) (* expect: true *)
let () = check 1000003 (fun n -> n / 1000003) (fun n -> n mod 1000003) (* expect: true *)
let () = check (1 lsl 40) (fun n -> n / (1 lsl 40)) (fun n -> n mod (1 lsl 40)) (* expect: true *)
let () = check max_int (fun n -> n / max_int) (fun n -> n mod max_int) (* expect: true *)
let () = check min_int (fun n -> n / min_int) (fun n -> n mod min_int) (* expect: true *)
