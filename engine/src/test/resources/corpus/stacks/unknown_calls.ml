let inner n = if n > 0 then raise Not_found else n (* fails: Not_found *)
let middle n = 1 + Sys.opaque_identity inner n
let outer n = 2 * Sys.opaque_identity middle n
let result = Sys.opaque_identity outer 1
(* stack: inner:1 middle:2 outer:3 <script>:4 *)
