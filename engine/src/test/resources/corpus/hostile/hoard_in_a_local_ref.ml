(* limits: heap=1m *)
(* stopped: memory limit *)
let () =
  let kept = ref [] in
  for i = 1 to max_int do if i land 1 = 0 then kept := i :: !kept done
