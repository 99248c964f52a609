(** The merge sorts behind [List]. They compare the same pairs, in the same order, as OCaml's. *)

val stable : ('a -> 'a -> int) -> 'a list -> 'a list
val unique : ('a -> 'a -> int) -> 'a list -> 'a list
