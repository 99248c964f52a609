exception Top
module M = struct
  exception Inner of { code : int; mutable seen : bool }
  module F (X : sig end) = struct exception Deep end
end
module N = M.F (struct end)

let fresh () = let exception Local in (Local, function Local -> true | _ -> false)
let one, is_one = fresh ()
let other, _ = fresh ()
let () = List.iter (fun e -> print_endline (Printexc.to_string e)) [ Top; N.Deep; one; Exit; Queue.Empty; Lazy.Undefined ]
let () = Printf.printf "%b %b\n" (is_one one) (is_one other)
let () = try raise (M.Inner { code = 3; seen = false }) with M.Inner r -> r.seen <- true; Printf.printf "%d %b\n" r.code r.seen
