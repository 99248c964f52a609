let x = "outer"
module Sealed : sig val y : string end = struct let x = "hidden" let y = x end
module Wider = struct let x = "own" include Sealed end
open Sealed
let () = print_endline (String.concat " " [ x; y; Wider.x; Wider.y ])

module Floats : sig
  type t
  val one : t
  val compare : t -> t -> int
  val show : t -> string
end = struct
  type t = float
  let one = 1.
  include (Stdlib : sig val compare : 'a -> 'a -> int end)
  let show = string_of_float
end

let () = Floats.(Printf.printf "%s %d\n" (show [| one; one |].(1)) (compare one one))
