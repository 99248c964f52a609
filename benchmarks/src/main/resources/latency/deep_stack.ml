(* Recurses deeply with a new object in each frame, and unwinds by an exception. *)
let rec descend depth =
  if depth = 0 then raise Exit
  else
    let box = Sys.opaque_identity (ref depth) in
    let below = descend (depth - 1) in
    below + !box
in
while true do
  try ignore (descend (bytes / 32)) with Exit -> ()
done
