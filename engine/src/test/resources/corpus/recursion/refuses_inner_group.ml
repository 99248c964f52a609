let rec xs = let rec f () = g () and g () = xs in 1 :: f () (* error: not allowed as right-hand side *)
