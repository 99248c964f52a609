(* The continuation runs twice, so this ref must stay in the heap. *)
let count_to finish =
  reset (fun () ->
      let count = ref start in
      shift (fun k -> ignore (k ()); k ());
      incr count;
      finish !count)
;;

count_to Fun.id

(* stage: simplified
fun <script>/1(given/59) =
    let t/60 = field 0(given/59)
    fun count_to/61(argument/62) =
        let t/63 = allocate mutable 0(t/60)
        let t/64 = load_cell(#18)
        if disjoint(t/64, #1) then k1 else k2
      k1() =
        fail("shift has no reset around it")
        raise(#0)
      k2() =
        fun count_to/65(k/66) =
            k/66(#0) to k1 handler raise
          k1(t/67) =
            k/66(#0) to return handler raise
        &shift(count_to/65) to k3 handler raise
      k3(t/68) =
        let t/69 = load 0(t/63)
        let t/70 = add(t/69, #2)
        store 0(t/63, t/70)
        return(t/70)
    &reset([0: "(#0)" "'a"], count_to/61) to k1 handler raise
  k1(t/71) =
    let t/72 = opaque(t/71)
    return(t/72)
*)
