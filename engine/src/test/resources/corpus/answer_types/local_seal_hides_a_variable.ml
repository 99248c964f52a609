let both (type a) (x : a) =
  let module Box : sig type t val it : t val get : t -> a end = struct
    type t = a let it = x let get y = y
  end in
  let leave () = shift (fun _ -> Box.it) in
  (leave, fun work -> Box.get (reset (fun () -> work (); Box.it)))

let () = print_string (snd (both "text") (fst (both 12345678)))
(* stopped: answer type *)
