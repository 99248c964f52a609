external trunc : float -> float = "%float_trunc"
external scale_far : float -> float -> float = "math_scale"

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
