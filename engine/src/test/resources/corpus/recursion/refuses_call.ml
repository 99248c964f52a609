let rec xs = 1 :: List.tl xs (* error: not allowed as right-hand side *)
