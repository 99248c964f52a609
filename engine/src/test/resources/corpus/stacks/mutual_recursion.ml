let rec ping n = if n = 0 then 1 / n else pong (n - 1) (* fails: Division_by_zero *)
and pong n = ping n
let result = pong (Sys.opaque_identity 9)
(* stack: ping:1 <script>:3 *)
