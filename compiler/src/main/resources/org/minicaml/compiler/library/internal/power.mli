(** [x ** y], with the very bits that Java's [StrictMath] gives. *)

val pow : float -> float -> float
