type colour = Red | Green | Blue of int
type point = { x : int; on : bool }

let _ = function Red | Green -> 0 (* warning: not matched: Blue _ *)
let _ = function [] | [ _ ] -> 0 (* warning: not matched: _ :: _ :: _ *)
let _ = function Some true, _ | None, _ -> 0 (* warning: not matched: (Some false, _) *)
let _ = function { on = true; _ } -> 0 (* warning: not matched: { on = false; _ } *)
let _ = function 0 | 1 -> 0 (* warning: not matched: 2 *)
let _ = function 'a' .. 'y' -> 0 (* warning: not matched: 'z' *)
let _ = function "" -> 0 (* warning: not matched: "*" *)
let _ = function n when n > 0 -> 0 (* warning: the guard may be false *)
let _ = fun (Some x) -> x (* warning: not matched: None *)

let _ = function
  | Red -> 0
  | _ -> 1
  | Green -> 2 (* warning: unused *)

module Never_applied (X : sig val colour : colour end) = struct
  let n = match X.colour with Blue n -> n (* warning: not matched: Red *)
end
