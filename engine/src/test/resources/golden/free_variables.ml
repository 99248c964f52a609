(* [depth] gets [step] as a parameter, and so needs no closure. *)
type tree = Leaf | Node of tree * tree

let rec depth = function Leaf -> 0 | Node (a, b) -> step + depth a + depth b;;

depth (Sys.opaque_identity Leaf)

(* stage: lifted
fun <script>/1(given/28) =
    let t/29 = field 0(given/28)
    fun rec depth/30(argument/31, t/53) =
        if eq(argument/31, #0) then k1 else k2
      k1() =
        return(#0)
      k2() =
        let t/32 = field 0(argument/31)
        let t/33 = field 1(argument/31)
        if eq(t/33, #0) then k3 else k4
      k3() =
        k7(#0)
      k4() =
        let t/34 = field 0(t/33)
        let t/35 = field 1(t/33)
        depth/30(t/35, t/53) to k5 handler raise
      k5(t/36) =
        depth/30(t/34, t/53) to k6 handler raise
      k6(t/37) =
        let t/38 = add(t/53, t/37)
        let t/39 = add(t/38, t/36)
        k7(t/39)
      k7(t/40) =
        if eq(t/32, #0) then k8 else k9
      k8() =
        k12(#0)
      k9() =
        let t/41 = field 0(t/32)
        let t/42 = field 1(t/32)
        depth/30(t/42, t/53) to k10 handler raise
      k10(t/43) =
        depth/30(t/41, t/53) to k11 handler raise
      k11(t/44) =
        let t/45 = add(t/53, t/44)
        let t/46 = add(t/45, t/43)
        k12(t/46)
      k12(t/47) =
        let t/48 = add(t/53, t/47)
        let t/49 = add(t/48, t/40)
        return(t/49)
    let t/50 = opaque(#0)
    depth/30(t/50, t/29) to k1 handler raise
  k1(t/51) =
    let t/52 = opaque(t/51)
    return(t/52)
*)
