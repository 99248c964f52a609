let cells = [| 1; 2 |]
let pick i = cells.(i) (* fails: index out of bounds *)
let all indices = 0 :: List.map pick indices
let result = all (Sys.opaque_identity [ 0; 1; 2 ])
(* stack: pick:2 all:3 <script>:4 *)
