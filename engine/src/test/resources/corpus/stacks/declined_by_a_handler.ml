let inner n = if n > 0 then raise Not_found else n (* fails: Not_found *)
let guarded n = try Sys.opaque_identity inner n with Exit -> 0
let result = Sys.opaque_identity guarded 1
(* stack: inner:1 guarded:2 <script>:3 *)
