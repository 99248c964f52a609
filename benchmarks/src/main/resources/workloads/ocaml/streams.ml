(* n rounds of Hamming numbers from a lazy stream, then through a Seq pipeline: thunks. *)
type stream = Cons of int * stream Lazy.t

let rec times factor (Cons (x, rest)) = Cons (factor * x, lazy (times factor (Lazy.force rest)))

let rec merge (Cons (x, xs) as left) (Cons (y, ys) as right) =
  if x < y then Cons (x, lazy (merge (Lazy.force xs) right))
  else if y < x then Cons (y, lazy (merge left (Lazy.force ys)))
  else Cons (x, lazy (merge (Lazy.force xs) (Lazy.force ys)))

let hamming () =
  let rec all = Cons (1, lazy (merge (times 2 all) (merge (times 3 all) (times 5 all)))) in
  all

let rec take count (Cons (x, rest)) () =
  if count = 0 then Seq.Nil else Seq.Cons (x, take (count - 1) (Lazy.force rest))

let run n =
  let sum = ref 0 in
  for round = 1 to n do
    sum :=
      take 2000 (hamming ())
      |> Seq.map (fun x -> x + round)
      |> Seq.filter (fun x -> x mod 7 <> 0)
      |> Seq.flat_map (fun x -> List.to_seq [ x; x / 2 ])
      |> Seq.fold_left (fun acc x -> (acc * 31 + x) mod 1000003) !sum
  done;
  !sum
