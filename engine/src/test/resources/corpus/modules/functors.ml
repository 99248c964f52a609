module type Counter = sig
  exception Full
  val next : unit -> int
end

module Make (Limit : sig val limit : int end) () : Counter = struct
  exception Full
  let () = Printf.printf "made %d\n" Limit.limit
  let count = ref 0
  let next () = if !count = Limit.limit then raise Full else (incr count; !count)
end

module Up_to_one = Make (struct let limit = 1 end)
module A = Up_to_one ()
module B = Up_to_one ()

let () =
  ignore (A.next ());
  try ignore (B.next () + A.next ()) with B.Full -> print_endline "B" | A.Full -> print_endline "A"

module type Step = sig val step : int -> int end
module Twice (F : functor (X : Step) -> Step) (X : Step) = F (F (X))
module Double (X : Step) = struct let step n = X.step (X.step n) end
module Four = Twice (Double) (struct let step = succ end)

let distinct (type a) (order : a -> a -> int) items =
  let module S = Set.Make (struct type t = a let compare = order end) in
  S.elements (S.of_list items)

let () = List.iter (Printf.printf "%d\n") (distinct (fun a b -> b - a) [ 1; Four.step 0; 1 ])
