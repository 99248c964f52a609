let inner n = if n > 0 then raise Not_found else n (* fails: Not_found *)
let unknown n = Sys.opaque_identity inner n
let known n = unknown (n + 1)
let outer n = 2 * known n
let result = outer (Sys.opaque_identity 1)
(* stack: inner:1 outer:4 <script>:5 *)
