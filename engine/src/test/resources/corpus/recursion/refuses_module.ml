let rec xs = let module M = struct let ys = 1 :: xs end in 2 :: List.tl M.ys (* error: not allowed as right-hand side *)
