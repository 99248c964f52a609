(** Equality and order on values of any type. The compiler falls back on these. *)

val equal : 'a -> 'a -> bool
val less : 'a -> 'a -> bool
val less_equal : 'a -> 'a -> bool
val greater : 'a -> 'a -> bool
val greater_equal : 'a -> 'a -> bool
val compare : 'a -> 'a -> int
val compare_floats : float -> float -> int

(** [compare a b = 0], but quicker, and defined on the host's objects. *)
val same : 'a -> 'a -> bool
