(* Keeps the heap nearly full of small objects, so that collection follows collection. *)
let cells = Array.init (bytes / 24) ref in
while true do
  Array.iteri (fun i _ -> cells.(i) <- ref i) cells
done
