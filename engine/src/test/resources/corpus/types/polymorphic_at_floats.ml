(* One polymorphic definition must serve floats and other values alike. *)
type duplicator = { twice : 'a. 'a -> 'a array }

let { twice } = { twice = (fun x -> [| x; x |]) }
let () = Printf.printf "%g %s\n" (twice 1.5).(1) (twice "a").(0)

let first (type a) (items : a array) : a = items.(0)
let () = Printf.printf "%g %d\n" (first [| 2.5 |]) (first [| 3 |])

let () =
  match Array.make with
  | make -> Printf.printf "%g %c\n" (make 1 0.25).(0) (make 1 'c').(0)

module Metres : sig
  type t = private float
  val make : float -> t
end = struct
  type t = float
  let make x = x
end

type box = { width : Metres.t; height : Metres.t }
let box = { width = Metres.make 2.; height = Metres.make 4. }
let () = Printf.printf "%g\n" ((box.width :> float) *. (box.height :> float))
