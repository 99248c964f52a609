let first () = raise Not_found
let second () = raise Not_found (* fails: Not_found *)
let () = try Sys.opaque_identity first () with Not_found -> ()
let result : int = Sys.opaque_identity second ()
(* stack: second:2 <script>:4 *)
