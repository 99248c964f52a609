(* Recurses n deep and allocates on the way down, so that collections meet a deep stack. *)
let rec run n =
  if n = 0 then 0
  else
    let here = Array.length (Array.make 8 n) * n / 8 in
    here + run (n - 1)
