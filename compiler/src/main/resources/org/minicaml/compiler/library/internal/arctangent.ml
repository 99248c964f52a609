(* By the algorithm that defines StrictMath: see Elementary. *)

open Elementary

external atan_in_java : float -> float = "math_atan"
external atan2_in_java : float -> float -> float = "math_atan2"

(* t - atan t, for a t of less than 7/16 in size. *)
let excess t =
  let z = t *. t in
  let w = z *. z in
  let positive =
    1.62858201153657823623e-02
    |> term w 4.97687799461593236017e-02
    |> term w 6.66107313738753120669e-02
    |> term w 9.09088713343650656196e-02
    |> term w 1.42857142725034663711e-01
    |> term w 3.33333333333329318027e-01
  and negative =
    -3.65315727442169155270e-02
    |> term w (-5.83357013379057348645e-02)
    |> term w (-7.69187620504482999495e-02)
    |> term w (-1.11111104054623557880e-01)
    |> term w (-1.99999999998764832476e-01)
  in
  t *. ((z *. positive) +. (w *. negative))

(* A known angle, in two parts, plus atan t. *)
let beyond angle angle_tail t = angle -. (excess t -. angle_tail -. t)

(* atan x = atan c + atan ((x - c) / (1 + c x)), for a c of 0, 1/2, 1, 3/2 or infinity. *)
let of_positive x =
  if x < 0.4375 then x -. excess x
  else if x < 0.6875 then
    beyond 4.63647609000806093515e-01 2.26987774529616870924e-17 (((2. *. x) -. 1.) /. (2. +. x))
  else if x < 1.1875 then
    beyond 7.85398163397448278999e-01 3.06161699786838301793e-17 ((x -. 1.) /. (x +. 1.))
  else if x < 2.4375 then
    beyond 9.82793723247329054082e-01 1.39033110312309984516e-17 ((x -. 1.5) /. (1. +. (1.5 *. x)))
  else beyond 1.57079632679489655800e+00 6.12323399573676603587e-17 (-1. /. x)

let is_ordinary size = size >= 0x1p-29 && size < 0x1p58

let atan x =
  if is_ordinary (abs_float x) then
    let angle = of_positive (abs_float x) in
    if x < 0. then -.angle else angle
  else if x = 0. then x
  else atan_in_java x

let atan2 y x =
  let slope = abs_float (y /. x) in
  if is_ordinary slope then
    let acute = of_positive slope in
    let angle = if x > 0. then acute else 0x1.921fb54442d18p1 -. (acute -. 0x1.1a62633145c07p-53) in
    if y < 0. then -.angle else angle
  else atan2_in_java y x
