(* The frame of the call holds a reference, a plain word and an unboxed float. *)
let half = ratio /. 2. and pair = Sys.opaque_identity (count, count) in
let n = Sys.opaque_identity succ count in
float (n + count + fst pair) *. half

(* stage: program
function <script>.0(v1, v2):
    enter 6
    v1 = field 0(v2)
    w2 = field 1(v2)
    f1 = field 0(v1)
    f1 = float_mul(f1, 0.5)
    reserve 24
    v3 = allocate 0(w2, w2)
    v3 = opaque(v3)
    v4 = static 0
    v4 = opaque(v4)
    call closure(v4, w2) to b1, label 2, 32 bytes, values [3]
  b1(w4):
    w3 = field 0(v3)
    w2 = add(w4, w2)
    w2 = add(w2, w3)
    w2 = sar(w2, #1)
    f2 = float_of_word(w2)
    f1 = float_mul(f2, f1)
    reserve 16
    v1 = allocate 253(f1)
    v1 = opaque(v1)
    return(v1)
function <script>.1(v1, w2):
    enter 1
    w1 = add(w2, #2)
    return(w1)
*)
