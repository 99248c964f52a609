let f ~scale ?(offset = 0) xs = -scale * List.hd xs + offset :: [] |> List.rev

(* stage: syntax
(Values
  [(ValueBinding
     f
     (Fun
       [(Value ~scale scale) (Value ?offset offset 0) (Value xs)]
       (Apply
         |>
         [(ListOf
            [(Apply
               +
               [(Apply * [(Apply ~- [scale] operator) (Apply List.hd [xs])] operator) offset]
               operator)]
            (Construct []))
          List.rev]
         operator)))])
*)
