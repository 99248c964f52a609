(** Double-precision floats. *)

type t = float
type fpclass = Stdlib.fpclass = FP_normal | FP_subnormal | FP_zero | FP_infinite | FP_nan

external neg : float -> float = "%float_neg"
external abs : float -> float = "%float_abs"
external add : float -> float -> float = "%float_add"
external sub : float -> float -> float = "%float_sub"
external mul : float -> float -> float = "%float_mul"
external div : float -> float -> float = "%float_div"
external fma : float -> float -> float -> float = "math_fma"
external hypot : float -> float -> float = "math_hypot"
external sqrt : float -> float = "%float_sqrt"
external cbrt : float -> float = "math_cbrt"
external exp2 : float -> float = "math_exp2"
external expm1 : float -> float = "math_expm1"
external log2 : float -> float = "math_log2"
external log1p : float -> float = "math_log1p"
external tan : float -> float = "math_tan"
external acos : float -> float = "math_acos"
external asin : float -> float = "math_asin"
external cosh : float -> float = "math_cosh"
external sinh : float -> float = "math_sinh"
external tanh : float -> float = "math_tanh"
external acosh : float -> float = "math_acosh"
external asinh : float -> float = "math_asinh"
external atanh : float -> float = "math_atanh"
external erf : float -> float = "math_erf"
external erfc : float -> float = "math_erfc"
external trunc : float -> float = "%float_trunc"
external ceil : float -> float = "%float_ceil"
external floor : float -> float = "%float_floor"
external of_int : int -> float = "%float_of_int"
external to_int : float -> int = "%int_of_float"
external compare : t -> t -> int = "%compare"

val zero : float
val one : float
val minus_one : float
val infinity : float
val neg_infinity : float
val nan : float
val pi : float
val max_float : float
val min_float : float
val epsilon : float
val is_finite : float -> bool
val is_infinite : float -> bool
val is_nan : float -> bool
val is_integer : float -> bool
val sign_bit : float -> bool
val rem : float -> float -> float
val pow : float -> float -> float
val exp : float -> float
val log : float -> float
val log10 : float -> float
val sin : float -> float
val cos : float -> float
val atan : float -> float
val atan2 : float -> float -> float
val classify_float : float -> fpclass
val of_string : string -> float
val of_string_opt : string -> float option
val to_string : float -> string

(** Halves go away from zero. *)
val round : float -> float

val succ : float -> float
val pred : float -> float
val next_after : float -> float -> float
val copy_sign : float -> float -> float
val frexp : float -> float * int
val ldexp : float -> int -> float
val modf : float -> float * float

(** Unlike [=], this makes a NaN equal to itself. *)
val equal : t -> t -> bool

val hash : t -> int

(** {1 Extremes. A NaN wins, except under the [_num] names; [-0.] is less than [0.]} *)

val min : t -> t -> t
val max : t -> t -> t
val min_max : t -> t -> t * t
val min_num : t -> t -> t
val max_num : t -> t -> t
val min_max_num : t -> t -> t * t

module Array = Float_array
module ArrayLabels = Float_array_labels
