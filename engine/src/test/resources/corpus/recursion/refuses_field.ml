let rec pair = (1, let a, _ = pair in a) (* error: not allowed as right-hand side *)
