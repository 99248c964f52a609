let rec spin n = if n >= 0 then spin (n lxor 1) else n
let outer n = 1 + spin n
let result = outer (Sys.opaque_identity 0)
(* stack: spin:1 outer:2 <script>:3 *)
(* limits: fuel=100000 *)
(* stopped: fuel limit *)
