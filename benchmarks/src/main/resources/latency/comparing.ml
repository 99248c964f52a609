(* Compares and hashes two huge strings that are equal. *)
let first = String.make (bytes / 2) 'a' in
let second = String.make (bytes / 2) 'a' in
while true do
  ignore (Sys.opaque_identity (compare first second, Hashtbl.hash first))
done
