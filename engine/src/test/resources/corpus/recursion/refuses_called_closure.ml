let rec xs = let get () = xs in 1 :: get () (* error: not allowed as right-hand side *)
