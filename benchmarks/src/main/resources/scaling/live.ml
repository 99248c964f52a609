(* Keeps a list of n cells alive while it makes two more from it. *)
let run n =
  let rec count_down i cells = if i = 0 then cells else count_down (i - 1) (i :: cells) in
  let kept = count_down n [] in
  let sum = List.fold_left ( + ) 0 in
  let once = sum (List.rev kept) in
  let twice = sum (List.rev kept) in
  once + twice + sum kept
