(** The commonest transcendental functions, with the very bits that Java's [StrictMath] gives. *)

val pow : float -> float -> float
val exp : float -> float
val log : float -> float
val sin : float -> float
val cos : float -> float
