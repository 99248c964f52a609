(* The second argument is evaluated first. *)
let pair f = (f 1, f 2);;

pair (fun n -> n + step)

(* stage: anf
fun <script>/1(given/2) =
  let t/3 = field 0(given/2)
  fun pair/4(f/5) =
    let t/6 = call f/5(#4)
    let t/7 = call f/5(#2)
    let t/8 = allocate 0(t/7, t/6)
    return t/8
  let value/9 =
    fun <script>/10(n/11) =
      let t/12 = add(n/11, t/3)
      return t/12
    call pair/4(<script>/10)
  let t/13 = opaque(value/9)
  return t/13
*)
