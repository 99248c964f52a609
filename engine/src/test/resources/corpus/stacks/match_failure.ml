let name n = match n with 1 -> "one" | 2 -> "two" (* fails: Match_failure *)
let result = name (Sys.opaque_identity 3)
(* stack: name:1 <script>:2 *)
