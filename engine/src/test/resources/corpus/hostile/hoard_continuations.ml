let kept = ref []
let rec down n = if n = 0 then shift (fun k -> kept := k :: !kept; 0) else 1 + down (n - 1)
let () = while true do ignore (reset (fun () -> down 1000)) done
(* limits: heap=1m *)
(* stopped: memory limit *)
