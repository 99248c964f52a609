let text = Int64.format "%d" 1L (* error: Int64.format is not supported *)
(* not ocaml: it still has this deprecated function *)
