(** The commonest transcendental functions, with the very bits that Java's [StrictMath] gives. *)

val exp : float -> float
val log : float -> float
val log10 : float -> float
val sin : float -> float
val cos : float -> float

(** {1 Parts that other such functions use} *)

val upper_half : float -> int
val of_upper_half : int -> float
val power_of_two : int -> float

(** [term z coefficient higher] is one step of Horner's rule, from the highest coefficient down. *)
val term : float -> float -> float -> float

(** For a small [r], the [c] that makes [exp r = 1 + r + r c / (2 - c)]. *)
val exp_correction : float -> float
