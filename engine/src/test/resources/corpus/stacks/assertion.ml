let check n = assert (n > 0); n (* fails: Assert_failure *)
let result = check (Sys.opaque_identity 0)
(* stack: check:1 <script>:2 *)
