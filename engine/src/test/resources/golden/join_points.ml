(* Branches meet at one continuation, and a handler is a second continuation. *)
let guarded f n = 1 + (if n < 0 then 0 else try f n with _ -> 2);;

guarded (fun n -> n) number

(* stage: cps
fun <script>/1(given/2) =
    let t/3 = field 0(given/2)
    fun guarded/4(f/5, n/6) =
        let t/8 = lt(n/6, #0)
        if ne(t/8, #0) then k1 else k2
      k1() =
        k5(#0)
      k2() =
        k3()
      k3() =
        f/5(n/6) to k5 handler k4
      k4(exception/9) =
        k5(#4)
      k5(t/7) =
        let t/10 = add(#2, t/7)
        return(t/10)
    fun <script>/12(n/13) =
        return(n/13)
    guarded/4(<script>/12, t/3) to k1 handler raise
  k1(value/11) =
    let t/14 = opaque(value/11)
    return(t/14)
*)
