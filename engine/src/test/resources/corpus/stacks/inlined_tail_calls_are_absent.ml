let inner n = if n > 0 then raise Not_found else n (* fails: Not_found *)
let known n = inner (n + 1)
let outer n = 2 * known n
let result = outer (Sys.opaque_identity 1)
(* stack: inner:1 outer:3 <script>:4 *)
