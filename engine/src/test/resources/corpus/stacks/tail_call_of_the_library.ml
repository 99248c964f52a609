let inner n = if n > 0 then failwith "deep" else n (* fails: Failure("deep") *)
let outer n = 2 * inner n
let result = outer (Sys.opaque_identity 1)
(* stack: inner:1 outer:2 <script>:3 *)
