(* Captures a continuation of n frames, and resumes it twice. *)
let rec descend n = if n = 0 then shift (fun k -> k 0 + k 0) else n + descend (n - 1)

let run n = reset (fun () -> descend n)
