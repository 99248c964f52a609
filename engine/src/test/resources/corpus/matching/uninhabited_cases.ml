(* A case that no value can reach, because an argument's type is empty, may be left out. *)
type never = |
type 'a step = Done of int | Stuck of never | Paused of int * 'a | Idle

let value (outcome : (int, never) result) = match outcome with Ok n -> n
let unwrap (outcome : (int, never) result) = let (Ok n) = outcome in n
let nested : never option list -> int = function [] -> 0 | None :: _ -> 1
let run : never step -> int = function Done n -> n | Idle -> 0
let partly : never step -> int = function Done n -> n | Idle -> 0 | Paused (1, _) -> 1
let idle : never step -> int = function Done n -> n (* warning: not matched: Idle *)
let paused : int step -> int = function Done n -> n | Idle -> 0 (* warning: not matched: Paused (_, _) *)
let total = value (Ok 1) + unwrap (Ok 2) + nested [ None ] + run (Done 3)
let () = Printf.printf "%d\n" total (* expect: 7 *)
