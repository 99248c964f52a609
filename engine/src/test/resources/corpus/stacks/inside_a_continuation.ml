let saved = ref Fun.id
let work () = 10 / shift (fun k -> saved := k; 0) (* fails: Division_by_zero *)
let first = reset (fun () -> 1 + work ())
let resume n = 1 + !saved n
let result = resume 0
(* stack: work:2 <script>:3 resume:4 <script>:5 *)
