let rec xs = if true then 1 :: xs else [] (* error: not allowed as right-hand side *)
