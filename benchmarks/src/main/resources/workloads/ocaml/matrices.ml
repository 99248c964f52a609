(* n rounds of a matrix product and an edit distance: nested loops over arrays of arrays. *)
let size = 100

let multiply a b =
  let product = Array.make_matrix size size 0. in
  for i = 0 to size - 1 do
    for j = 0 to size - 1 do
      let sum = ref 0. in
      for k = 0 to size - 1 do
        sum := !sum +. a.(i).(k) *. b.(k).(j)
      done;
      product.(i).(j) <- !sum
    done
  done;
  product

let edit_distance a b =
  let rows = String.length a and columns = String.length b in
  let cost = Array.make_matrix (rows + 1) (columns + 1) 0 in
  for i = 0 to rows do
    for j = 0 to columns do
      cost.(i).(j) <-
        (if i = 0 || j = 0 then i + j
         else
           let change = if a.[i - 1] = b.[j - 1] then 0 else 1 in
           Int.min (cost.(i - 1).(j - 1) + change) (1 + Int.min cost.(i - 1).(j) cost.(i).(j - 1)))
    done
  done;
  cost.(rows).(columns)

let run n =
  let sum = ref 0 in
  for round = 1 to n do
    let cell i j = float_of_int ((i * j + round) mod 17) /. 4. in
    let matrix = Array.init size (fun i -> Array.init size (cell i)) in
    let diagonal = (multiply matrix matrix).(round mod size).(round mod size) in
    let text step = String.init 400 (fun i -> "acgt".[i * i / step mod 4]) in
    sum := (!sum * 31 + int_of_float diagonal + edit_distance (text 3) (text (round + 3))) mod 1000003
  done;
  !sum
