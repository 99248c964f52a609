(* Captures a deep stack, and resumes it again and again. *)
let rec descend depth =
  if depth = 0 then
    shift (fun resume ->
        while true do
          ignore (resume 0)
        done;
        0)
  else 1 + descend (depth - 1)
in
reset (fun () -> descend (bytes / 16))
