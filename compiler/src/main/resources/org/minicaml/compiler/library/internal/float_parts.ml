external trunc : float -> float = "%float_trunc"
external scale_far : float -> float -> float = "math_scale"
external remainder_in_java : float -> float -> float = "math_rem"

let fraction_bits = 52
let bias = 1023
let sign_bit x = Raw.bits_of_float x < 0L
let copy_sign size sign = if sign_bit sign then -.abs_float size else abs_float size

let scale x exponent =
  if exponent > -bias && exponent <= bias then
    x *. Raw.float_of_bits (Int64.shift_left (Int64.of_int (exponent + bias)) fraction_bits)
  else scale_far x (float_of_int exponent)

let rec split_exponent x =
  match classify_float x with
  | FP_zero | FP_infinite | FP_nan -> (x, 0)
  | FP_subnormal ->
    let fraction, exponent = split_exponent (scale x fraction_bits) in
    (fraction, exponent - fraction_bits)
  | FP_normal ->
    let biased = Int64.to_int (Int64.shift_right (Raw.bits_of_float (abs_float x)) fraction_bits) in
    let exponent = biased - bias + 1 in
    (scale x (-exponent), exponent)

let split_whole x =
  let whole = trunc x in
  (copy_sign (if whole = x then 0. else x -. whole) x, whole)

let leading_half x = Raw.float_of_bits (Int64.logand (Raw.bits_of_float x) (-0x800_0000L))

(* A small quotient times half of the divisor is exact, and so is each difference. Rounding can
   only make the quotient one too large. *)
let remainder x y =
  let dividend = abs_float x and divisor = abs_float y in
  let quotient = trunc (dividend /. divisor) in
  if quotient < 0x1p24 && dividend +. divisor < 0x1p1000 then
    let head = leading_half divisor in
    let rest = dividend -. (quotient *. head) -. (quotient *. (divisor -. head)) in
    copy_sign (if rest < 0. then rest +. divisor else rest) x
  else remainder_in_java x y
