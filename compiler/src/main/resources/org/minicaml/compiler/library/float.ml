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

let zero = 0.
let one = 1.
let minus_one = -1.
let infinity = infinity
let neg_infinity = neg_infinity
let nan = nan
let pi = 0x1.921fb54442d18p1
let max_float = max_float
let min_float = min_float
let epsilon = epsilon_float
let is_finite x = abs x < infinity
let is_infinite x = abs x = infinity
let is_nan (x : float) = x <> x
let is_integer x = trunc x = x && is_finite x
let sign_bit x = Float_parts.sign_bit x
let rem = mod_float
let pow = ( ** )
let exp = exp
let log = log
let log10 = log10
let sin = sin
let cos = cos
let atan = atan
let atan2 = atan2
let classify_float = classify_float
let of_string = float_of_string
let of_string_opt = float_of_string_opt
let to_string = string_of_float
let copy_sign = copysign
let frexp = frexp
let ldexp = ldexp
let modf = modf
let equal x y = compare x y = 0
let hash (x : float) = Hashing.seeded 0 x

let round x =
  let whole = trunc x in
  let fraction = x -. whole in
  if fraction >= 0.5 then whole +. 1. else if fraction <= -0.5 then whole -. 1. else whole

(* Floats of one sign are ordered as their bits are. *)
let next_after x target =
  if is_nan x || is_nan target then x +. target
  else if x = target then target
  else if x = 0. then copy_sign 0x1p-1074 target
  else
    let step = if (x < target) = (x > 0.) then 1L else -1L in
    Int64.float_of_bits (Int64.add (Int64.bits_of_float x) step)

let succ x = next_after x infinity
let pred x = next_after x neg_infinity

let min (x : float) y =
  if x < y then x
  else if y < x then y
  else if x = y then if sign_bit x then x else y
  else if is_nan x then x
  else y

let max (x : float) y =
  if x > y then x
  else if y > x then y
  else if x = y then if sign_bit x then y else x
  else if is_nan x then x
  else y

let min_num x y = if is_nan x then y else if is_nan y then x else min x y
let max_num x y = if is_nan x then y else if is_nan y then x else max x y
let min_max x y = if is_nan x || is_nan y then (nan, nan) else (min x y, max x y)
let min_max_num x y = (min_num x y, max_num x y)

module Array = Float_array
module ArrayLabels = Float_array_labels
