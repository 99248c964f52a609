(* not ocaml: Decimal *)
let d = Decimal.of_string

let attempt work =
  match work () with
  | (_ : Decimal.t) -> print_endline "computed"
  | exception Decimal.Error _ -> print_endline "refused"
  | exception Division_by_zero -> print_endline "division by zero"

let () = attempt (fun () -> d "1e10000") (* expect: computed *)
let () = attempt (fun () -> d "1e999999999") (* expect: refused *)
let () = attempt (fun () -> d "1e-99999999999999999999") (* expect: refused *)
let () = attempt (fun () -> d "1,50") (* expect: refused *)
let () = attempt (fun () -> Decimal.add (d "1e10000") (d "1e-10000")) (* expect: refused *)
let () = attempt (fun () -> Decimal.pow (d "9.9") max_int) (* expect: refused *)
let () = attempt (fun () -> Decimal.pow Decimal.one max_int) (* expect: computed *)
let () = attempt (fun () -> Decimal.round ~scale:max_int Up Decimal.one) (* expect: refused *)
let () = attempt (fun () -> Decimal.round ~scale:(1 lsl 32) Up Decimal.one) (* expect: refused *)
let () = attempt (fun () -> Decimal.move_point Decimal.one min_int) (* expect: refused *)
let () = attempt (fun () -> Decimal.of_float nan) (* expect: refused *)
let () = attempt (fun () -> Decimal.rem Decimal.one (d "0.0")) (* expect: division by zero *)
