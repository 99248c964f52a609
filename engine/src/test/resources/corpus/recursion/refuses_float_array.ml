let rec xs = [| x |] and x = 1. (* error: not allowed as right-hand side *)
