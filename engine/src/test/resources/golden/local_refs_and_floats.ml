(* The ref becomes a parameter of the loop, and the float is boxed once, at the end. *)
let sum = ref 0. in
for i = 1 to count do sum := !sum +. float i done;
!sum

(* stage: simplified
fun <script>/1(given/58) =
    let t/59 = field 0(given/58)
    if lt(t/59, #2) then k1 else k2
  k1() =
    k5(0.0)
  k2() =
    k3(#2, 0.0)
  k3(i/60, cell/61) =
    let t/63 = sar(i/60, #1)
    let t/64 = float_of_word(t/63)
    let t/65 = float_add(cell/61, t/64)
    if eq(i/60, t/59) then k4 else k6
  k4() =
    k5(t/65)
  k5(t/66) =
    let cell/69 = allocate 253(t/66)
    let t/68 = opaque(cell/69)
    return(t/68)
  k6() =
    let t/70 = add(i/60, #2)
    k3(t/70, t/65)
*)
