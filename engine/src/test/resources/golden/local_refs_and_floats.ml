(* The ref becomes a parameter of the loop, and the float is boxed once, at the end. *)
let sum = ref 0. in
for i = 1 to count do sum := !sum +. float i done;
!sum

(* stage: simplified
fun <script>/1(given/61) =
    let t/62 = field 0(given/61)
    if lt(t/62, #2) then k1 else k2
  k1() =
    k5(0.0)
  k2() =
    let t/63 = add(t/62, #2)
    k3(#2, 0.0)
  k3(i/64, cell/65) =
    let t/67 = sar(i/64, #1)
    let t/68 = float_of_word(t/67)
    let t/69 = float_add(cell/65, t/68)
    let t/70 = add(i/64, #2)
    if eq(t/70, t/63) then k4 else k6
  k4() =
    k5(t/69)
  k5(t/71) =
    let cell/74 = allocate 253(t/71)
    let t/73 = opaque(cell/74)
    return(t/73)
  k6() =
    k3(t/70, t/69)
*)
