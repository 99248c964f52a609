(* Moves all of a huge buffer by one byte, and all of a huge array by one element. *)
let buffer = Bytes.create (bytes / 2) in
let array = Array.make (bytes / 16) "" in
while true do
  Bytes.blit buffer 0 buffer 1 (Bytes.length buffer - 1);
  Array.blit array 1 array 0 (Array.length array - 1)
done
