let inner n = if n > 0 then raise Not_found else n (* fails: Not_found *)
let middle n = 1 + inner n
let outer n = 2 * middle n
let result = outer (Sys.opaque_identity 1)
(* stack: inner:1 middle:2 outer:3 <script>:4 *)
