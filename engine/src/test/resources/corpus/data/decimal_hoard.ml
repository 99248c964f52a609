(* not ocaml: Decimal *)
(* heavy *)
(* limits: heap=1m *)
(* stopped: memory limit *)
let rec hoard x kept = hoard (Decimal.add x Decimal.one) (x :: kept)
let () = hoard (Decimal.of_string (String.make 900 '7')) []
