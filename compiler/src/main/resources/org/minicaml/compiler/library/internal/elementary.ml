(* A builtin costs native code a trip to Java, which takes several times as long as these functions
   do. So ordinary arguments are handled here, and the rest are left to the builtins.

   StrictMath is defined by the algorithms of Sun's fdlibm: reduce the argument, then evaluate a
   minimax polynomial. Its coefficients, its thresholds on the upper half of a float, and its order
   of operations all decide the last bit. *)

external exp_in_java : float -> float = "math_exp"
external log_in_java : float -> float = "math_log"
external log10_in_java : float -> float = "math_log10"
external sin_in_java : float -> float = "math_sin"
external cos_in_java : float -> float = "math_cos"

let upper_half x = Int64.to_int (Int64.shift_right (Raw.bits_of_float x) 32)
let of_upper_half bits = Raw.float_of_bits (Int64.shift_left (Int64.of_int bits) 32)
let power_of_two exponent = of_upper_half ((exponent + 1023) lsl 20)
let term z coefficient higher = coefficient +. (z *. higher)

(* A head has so few bits that its product with a small integer is exact. *)
let ln2_head = 6.93147180369123816490e-01
let ln2_tail = 1.90821492927058770002e-10
let half_pi_head = 1.57079632673412561417e+00
let half_pi_tail = 6.07710050650619224932e-11

let exp_correction r =
  let z = r *. r in
  let series =
    4.13813679705723846039e-08
    |> term z (-1.65339022054652515390e-06)
    |> term z 6.61375632143793436117e-05
    |> term z (-2.77777777770155933842e-03)
    |> term z 1.66666666666666019037e-01
  in
  r -. (z *. series)

(* x = k ln 2 + r, so exp x = 2^k exp r. *)
let exp x =
  let size = abs_float x in
  if size >= 0x1p-28 && size < 700. then
    let k =
      if size < 0x1.62e43p-2 then 0
      else truncate ((1.44269504088896338700 *. x) +. if x < 0. then -0.5 else 0.5)
    in
    let head = x -. (float k *. ln2_head) and tail = float k *. ln2_tail in
    let r = head -. tail in
    let c = exp_correction r in
    (1. -. (tail -. (r *. c /. (2. -. c)) -. head)) *. power_of_two k
  else if x = 0. then 1.
  else exp_in_java x

(* x = 2^k (1 + f), with 1 + f between the square roots of a half and of two. *)
let log x =
  if x >= min_float && x < 0x1p1022 then
    let leading = upper_half x land 0xfffff in
    let k = ((upper_half x + 0x95f64) lsr 20) - 1023 in
    let f = (x *. power_of_two (-k)) -. 1. in
    let tail = float k *. ln2_tail in
    let shortfall =
      if (leading + 2) land 0xfffff < 3 then (f *. f *. (0.5 -. (0.33333333333333333 *. f))) -. tail
      else
        let s = f /. (2. +. f) in
        let z = s *. s in
        let w = z *. z in
        let even =
          1.531383769920937332e-01
          |> term w 2.222219843214978396e-01
          |> term w 3.999999999940941908e-01
        and odd =
          1.479819860511658591e-01
          |> term w 1.818357216161805012e-01
          |> term w 2.857142874366239149e-01
          |> term w 6.666666666666735130e-01
        in
        let series = (z *. odd) +. (w *. even) in
        if leading >= 0x6147a && leading <= 0x6b851 then
          let half_square = 0.5 *. f *. f in
          half_square -. ((s *. (half_square +. series)) +. tail)
        else (s *. (f -. series)) -. tail
    in
    (float k *. ln2_head) -. (shortfall -. f)
  else log_in_java x

(* x = 2^k m, where m is on the same side of 1 as x is, so that the terms do not cancel. *)
let log10 x =
  if x >= min_float && x < 0x1p1022 then
    let exponent = (upper_half x lsr 20) - 1023 in
    let k = if exponent < 0 then exponent + 1 else exponent in
    let rest = 4.34294481903251816668e-01 *. log (x *. power_of_two (-k)) in
    (float k *. 3.69423907715893078616e-13) +. rest +. (float k *. 3.01029995663611771306e-01)
  else log10_in_java x

(* The sine and cosine of x + tail, where x is at most a quarter of pi in size. *)

let sine_first = -1.66666666666666324348e-01

let sine_rest z =
  1.58969099521155010221e-10
  |> term z (-2.50507602534068634195e-08)
  |> term z 2.75573137070700676789e-06
  |> term z (-1.98412698298579493134e-04)
  |> term z 8.33333333332248946124e-03

let small_sine x tail =
  let z = x *. x in
  let cube = z *. x in
  x -. ((z *. ((0.5 *. tail) -. (cube *. sine_rest z))) -. tail -. (cube *. sine_first))

let small_cosine x tail =
  let z = x *. x in
  let series =
    -1.13596475577881948265e-11
    |> term z 2.08757232129817482790e-09
    |> term z (-2.75573143513906633035e-07)
    |> term z 2.48015872894767294178e-05
    |> term z (-1.38888888888741095749e-03)
    |> term z 4.16666666666666019037e-02
  in
  (* Taking this from both 1 and z/2 keeps their difference exact. *)
  let offset =
    let upper = upper_half (abs_float x) in
    if upper < 0x3fd33333 then 0.
    else if upper > 0x3fe90000 then 0.28125
    else of_upper_half (upper - 0x200000)
  in
  1. -. offset -. ((0.5 *. z) -. offset -. ((z *. (z *. series)) -. (x *. tail)))

let quarter_pi = 0x1.921fcp-1

(* The sine of size + quarters * pi/2. It is zero, which no such sine is, if the size is so large
   or so near a multiple of pi/2 that two parts of pi are too few. *)
let turned_sine size quarters =
  let n = truncate ((size *. 6.36619772367581382433e-01) +. 0.5) in
  let head = size -. (float n *. half_pi_head) and excess = float n *. half_pi_tail in
  let x = head -. excess in
  if size < 0x1p19 && abs_float x > size *. 0x1p-16 then
    let tail = head -. x -. excess and quadrant = n + quarters in
    let value = if quadrant land 1 = 0 then small_sine x tail else small_cosine x tail in
    if quadrant land 2 = 0 then value else -.value
  else 0.

let sin x =
  let size = abs_float x in
  if size < 0x1p-27 then x
  else if size < quarter_pi then
    let z = x *. x in
    x +. (z *. x *. term z sine_first (sine_rest z))
  else
    let value = turned_sine size 0 in
    if value = 0. then sin_in_java x else if x < 0. then -.value else value

let cos x =
  let size = abs_float x in
  if size < quarter_pi then small_cosine x 0.
  else
    let value = turned_sine size 1 in
    if value = 0. then cos_in_java x else value
