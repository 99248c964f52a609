(* Makes one huge array after another. *)
while true do
  ignore (Sys.opaque_identity (Array.make (bytes / 8) 1))
done
