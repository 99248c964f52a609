(* n rounds of building, mapping and summing 100,000 cells with no tail call: a deep stack. *)
let rec range low high = if low > high then [] else low :: range (low + 1) high

let rec scale factor = function
  | [] -> []
  | x :: rest -> x * factor :: scale factor rest

let rec total = function
  | [] -> 0
  | x :: rest -> (x + 3 * total rest) mod 1000003

let run n =
  let sum = ref 0 in
  for round = 1 to n do
    sum := (!sum + total (scale round (range 1 100_000))) mod 1000003
  done;
  !sum
