(** A float's sign, exponent and whole part. *)

val sign_bit : float -> bool
val copy_sign : float -> float -> float
val scale : float -> int -> float
val split_exponent : float -> float * int
val split_whole : float -> float * float
val remainder : float -> float -> float

(** The first 26 of a float's 53 significant bits. *)
val leading_half : float -> float
