let rec x = x (* error: not allowed as right-hand side *)
