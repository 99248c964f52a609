let rec down n =
  if n = 0 then 1 / n (* fails: Division_by_zero *)
  else 1 + down (n - 1)
let result = down (Sys.opaque_identity 3)
(* stack: down:2 down:3 down:3 down:3 <script>:4 *)
