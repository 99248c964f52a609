(* A fold with a known function becomes a loop that calls nothing. *)
List.fold_left (fun sum n -> sum + n) 0 numbers

(* stage: simplified
fun <script>/1(given/34) =
    let t/35 = field 0(given/34)
    k1(#0, t/35)
  k1(result/36, argument/37) =
    if eq(argument/37, #0) then k2 else k3
  k2() =
    let t/38 = opaque(result/36)
    return(t/38)
  k3() =
    let t/39 = field 0(argument/37)
    let t/40 = field 1(argument/37)
    let t/41 = add(result/36, t/39)
    k1(t/41, t/40)
*)
