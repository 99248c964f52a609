(* A function that escapes becomes a label and its free variables. *)
Sys.opaque_identity (fun n -> (n * scale) + offset) 1

(* stage: closed
fun <script>/1(closure/24, given/13) =
    let t/14 = field 0(given/13)
    let t/15 = field 1(given/13)
    fun <script>/16(closure/25, n/17) =
        let t/18 = sar(n/17, #1)
        let t/26 = field 1(closure/25)
        let t/19 = mul(t/26, t/18)
        let t/27 = field 2(closure/25)
        let t/20 = add(t/19, t/27)
        return(t/20)
    let <script>/28 = allocate 247(&<script>/16, t/14, t/15)
    let t/21 = opaque(<script>/28)
    t/21(#2) to k1 handler raise
  k1(t/22) =
    let t/23 = opaque(t/22)
    return(t/23)
*)
