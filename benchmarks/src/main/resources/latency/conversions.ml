(* Passes a huge string and a long list to the host, and takes them back. *)
let values = (String.make (bytes / 4) 'a', List.init (bytes / 400) Fun.id) in
while true do
  let (_ : string * int list) = echo values in
  ()
done
