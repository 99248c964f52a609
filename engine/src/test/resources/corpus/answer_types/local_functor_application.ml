module Box (T : sig type t end) = struct type t = Box of T.t end

let both (type a) (x : a) =
  let module B = Box (struct type t = a end) in
  let leave () = shift (fun _ -> B.Box x) in
  (leave, fun work -> match reset (fun () -> work (); B.Box x) with B.Box y -> y)

let () = print_string (snd (both "text") (fst (both 12345678)))
(* stopped: answer type *)
