(** Integers of 64 bits, written [1L]. Arithmetic wraps around. *)

type t = int64

external add : t -> t -> t = "%int64_add"
external sub : t -> t -> t = "%int64_sub"
external mul : t -> t -> t = "%int64_mul"
external div : t -> t -> t = "%int64_div"
external rem : t -> t -> t = "%int64_mod"
external logand : t -> t -> t = "%int64_and"
external logor : t -> t -> t = "%int64_or"
external logxor : t -> t -> t = "%int64_xor"
external shift_left : t -> int -> t = "%int64_lsl"
external shift_right : t -> int -> t = "%int64_asr"
external shift_right_logical : t -> int -> t = "%int64_lsr"
external of_int : int -> t = "%int64_of_int"
external to_int : t -> int = "%int64_to_int"
external of_int32 : int32 -> t = "%int64_of_int32"
external to_int32 : t -> int32 = "%int64_to_int32"
external of_float : float -> t = "%int64_of_float"
external to_float : t -> float = "%int64_to_float"
external bits_of_float : float -> t = "%int64_bits_of_float"
external float_of_bits : t -> float = "%int64_float_of_bits"
external equal : t -> t -> bool = "%equal"
external compare : t -> t -> int = "%compare"
external min : t -> t -> t = "%min"
external max : t -> t -> t = "%max"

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
