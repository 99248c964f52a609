let rec hoard list = hoard (0 :: list)
let outer list = 1 + hoard list
let result = outer []
(* stack: hoard:1 outer:2 <script>:3 *)
(* limits: heap=256k *)
(* stopped: memory limit *)
