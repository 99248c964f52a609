(** Combinators. *)

val id : 'a -> 'a
val const : 'a -> 'b -> 'a
val flip : ('a -> 'b -> 'c) -> 'b -> 'a -> 'c
val negate : ('a -> bool) -> 'a -> bool

(** Runs [finally] after the work returns or raises, but not when a limit ends the evaluation. *)
val protect : finally:(unit -> unit) -> (unit -> 'a) -> 'a

exception Finally_raised of exn
