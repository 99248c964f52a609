(** Integers of 32 bits, written [1l]. Arithmetic wraps around. *)

type t = int32

external equal : t -> t -> bool = "%equal"
external compare : t -> t -> int = "%compare"
external min : t -> t -> t = "%min"
external max : t -> t -> t = "%max"

val add : t -> t -> t
val sub : t -> t -> t
val mul : t -> t -> t
val div : t -> t -> t
val rem : t -> t -> t
val logand : t -> t -> t
val logor : t -> t -> t
val logxor : t -> t -> t
val shift_left : t -> int -> t
val shift_right : t -> int -> t
val shift_right_logical : t -> int -> t
val of_int : int -> t
val to_int : t -> int
val of_float : float -> t
val to_float : t -> float

(** These two use the format of single-precision floats. *)
val bits_of_float : float -> t

val float_of_bits : t -> float
val zero : t
val one : t
val minus_one : t
val max_int : t
val min_int : t
val neg : t -> t
val succ : t -> t
val pred : t -> t
val abs : t -> t
val lognot : t -> t
val of_string : string -> t
val of_string_opt : string -> t option
val to_string : t -> string

(** {1 The same bits, taken as a number that is not negative} *)

val unsigned_compare : t -> t -> int
val unsigned_div : t -> t -> t
val unsigned_rem : t -> t -> t
val unsigned_to_int : t -> int option
