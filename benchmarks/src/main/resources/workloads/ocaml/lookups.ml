(* Calls the host's function [price_of] n times. *)
let run n =
  let sum = ref 0 in
  for item = 1 to n do
    sum := (!sum * 31 + price_of item) mod 1000003
  done;
  !sum
