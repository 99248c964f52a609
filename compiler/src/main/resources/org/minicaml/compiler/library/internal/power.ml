(* x^y = 2^(y log2 x), by the algorithm that defines StrictMath: see Elementary. The exponent needs
   more bits than a float has, so it is carried as a short head, whose products are exact, and a
   tail. *)

open Elementary

external pow_in_java : float -> float -> float = "math_pow"

type wide = { head : float; tail : float }

let shortened x = of_upper_half (upper_half x)

let sum large small =
  let head = shortened (large +. small) in
  { head; tail = small -. (head -. large) }

(* For s = (m - centre) / (m + centre), ln (m / centre) = 2/3 s (3 + s^2 + 3/5 s^4 + ...). This
   gives that without its 2/3. *)
let scaled_log m centre short_denominator =
  let numerator = m -. centre and inverse = 1. /. (m +. centre) in
  let s = numerator *. inverse in
  let head = shortened s in
  let denominator_tail = m -. (short_denominator -. centre) in
  let tail = inverse *. (numerator -. (head *. short_denominator) -. (head *. denominator_tail)) in
  let z = s *. s in
  let series =
    2.06975017800338417784e-01
    |> term z 2.30660745775561754067e-01
    |> term z 2.72728123808534006489e-01
    |> term z 3.33333329818377432918e-01
    |> term z 4.28571428578550184252e-01
    |> term z 5.99999999999994648725e-01
  in
  let square = head *. head and rest = (z *. z *. series) +. (tail *. (head +. s)) in
  let factor = shortened (3. +. square +. rest) in
  let factor_tail = rest -. (factor -. 3. -. square) in
  sum (head *. factor) ((tail *. factor) +. (factor_tail *. s))

(* x = 2^k m, with m near a centre of 1 or 1.5. *)
let log2 x =
  let leading = upper_half x land 0xfffff in
  let k = (upper_half x lsr 20) - if leading < 0xbb67a then 1023 else 1022 in
  let m = x *. power_of_two (-k) in
  let near_one = leading <= 0x3988e || leading >= 0xbb67a in
  let centre = if near_one then 1. else 1.5 in
  let centre_log = if near_one then 0. else 5.84962487220764160156e-01 in
  let centre_log_tail = if near_one then 0. else 1.35003920212974897128e-08 in
  let denominator = ((upper_half m lsr 1) lor 0x20000000) + if near_one then 0x80000 else 0xc0000 in
  let scaled = scaled_log m centre (of_upper_half denominator) in
  (* Times 2 / (3 ln 2). *)
  let large = 9.61796700954437255859e-01 *. scaled.head in
  let small =
    (-7.02846165095275826516e-09 *. scaled.head)
    +. (scaled.tail *. 9.61796693925975554329e-01)
    +. centre_log_tail
  in
  let head = shortened (large +. small +. centre_log +. float k) in
  { head; tail = small -. (head -. float k -. centre_log -. large) }

(* 2^(large + small) = 2^n exp r, for the nearest integer n. *)
let exp2 large small =
  let rough = shortened (large +. small) in
  let half = if rough < 0. then -0.5 else 0.5 in
  let n = if abs_float rough <= 0.5 then 0 else truncate (rough +. half) in
  let fraction = sum (large -. float n) small in
  let head = fraction.head *. 6.93147182464599609375e-01 in
  let tail =
    (fraction.tail *. 6.93147180559945286227e-01) +. (fraction.head *. -1.90465429995776804525e-09)
  in
  let r = head +. tail in
  let lost = tail -. (r -. head) and c = exp_correction r in
  (1. -. ((r *. c /. (c -. 2.)) -. (lost +. (r *. lost)) -. r)) *. power_of_two n

let of_positive x y =
  if x >= min_float && x < 0x1p1022 && abs_float y < 0x1p31 && abs_float y <> 1. then
    let log = log2 x and short = shortened y in
    let large = short *. log.head and small = ((y -. short) *. log.head) +. (y *. log.tail) in
    if abs_float large < 1000. then exp2 large small else pow_in_java x y
  else pow_in_java x y

let general x y =
  if y = 0.5 && x > 0. then sqrt x
  else if x < 0. && float (truncate y) = y then
    let size = of_positive (-.x) y in
    if truncate y land 1 = 0 then size else -.size
  else of_positive x y

let pow x y = if y = 2. then x *. x else general x y
