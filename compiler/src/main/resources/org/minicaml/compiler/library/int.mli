(** Integers of 63 bits. Arithmetic wraps around. *)

type t = int

external neg : int -> int = "%int_neg"
external add : int -> int -> int = "%int_add"
external sub : int -> int -> int = "%int_sub"
external mul : int -> int -> int = "%int_mul"
external div : int -> int -> int = "%int_div"
external rem : int -> int -> int = "%int_mod"
external succ : int -> int = "%succ"
external pred : int -> int = "%pred"
external logand : int -> int -> int = "%int_and"
external logor : int -> int -> int = "%int_or"
external logxor : int -> int -> int = "%int_xor"
external shift_left : int -> int -> int = "%int_lsl"
external shift_right : int -> int -> int = "%int_asr"
external shift_right_logical : int -> int -> int = "%int_lsr"
external equal : int -> int -> bool = "%equal"
external compare : int -> int -> int = "%compare"
external min : int -> int -> int = "%min"
external max : int -> int -> int = "%max"
external to_float : int -> float = "%float_of_int"
external of_float : float -> int = "%int_of_float"

val zero : int
val one : int
val minus_one : int
val max_int : int
val min_int : int
val abs : int -> int
val lognot : int -> int
val to_string : int -> string
