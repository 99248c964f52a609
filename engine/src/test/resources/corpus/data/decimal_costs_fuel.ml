(* not ocaml: Decimal *)
(* heavy *)
(* limits: fuel=50000000 *)
(* stopped: fuel limit *)
let large = Decimal.of_string (String.make 4000 '7')
let () = for _ = 1 to 1000 do assert (Decimal.sign (Decimal.mul large large) = 1) done
