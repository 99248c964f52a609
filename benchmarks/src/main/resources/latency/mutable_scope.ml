(* Keeps much data in a definition, which has to be saved after the script is stopped. *)
while true do
  kept := [];
  for i = 1 to bytes / 24 do
    kept := i :: !kept
  done
done
