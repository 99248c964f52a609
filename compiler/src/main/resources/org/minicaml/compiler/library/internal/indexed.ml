let to_seq length get =
  let rec from i = if i < length () then Seq.Cons (get i, fun () -> from (i + 1)) else Seq.Nil in
  fun () -> from 0
