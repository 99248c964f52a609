(** Arctangents, with the very bits that Java's [StrictMath] gives. *)

val atan : float -> float
val atan2 : float -> float -> float
