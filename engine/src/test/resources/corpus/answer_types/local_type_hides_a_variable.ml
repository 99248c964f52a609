let both (type a) (x : a) =
  let module Box = struct type t = Box of a end in
  let leave () = shift (fun _ -> Box.Box x) in
  let run work = match reset (fun () -> work (); Box.Box x) with Box.Box y -> y in
  (leave, run)

let () = print_string (snd (both "text") (fst (both 12345678)))
(* stopped: answer type *)
