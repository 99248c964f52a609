(* not ocaml: Decimal *)
let d = Decimal.of_string
let show truth = print_endline (string_of_bool truth)

let () = show (d "1.50" = d "1.5") (* expect: true *)
let () = show ([ Some (d "100") ] = [ Some (d "1e2") ]) (* expect: true *)
let () = show (d "9.99" < d "10" && d "-1" < d "0.00") (* expect: true *)
let () = show (compare (d "2.0") (d "10") < 0) (* expect: true *)
let () = show (d "1.5" = d "15") (* expect: false *)

let () =
  let prices = Hashtbl.create 8 in
  Hashtbl.add prices (d "1.50") "found";
  print_endline (Hashtbl.find prices (d "1.5000")) (* expect: found *)
