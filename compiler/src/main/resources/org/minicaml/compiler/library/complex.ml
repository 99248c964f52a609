(* Division, norm and root scale by the ratio of the parts, so that no square overflows (Smith). *)

type t = { re : float; im : float }

let zero = { re = 0.; im = 0. }
let one = { re = 1.; im = 0. }
let i = { re = 0.; im = 1. }
let neg z = { re = -.z.re; im = -.z.im }
let conj z = { z with im = -.z.im }
let add a b = { re = a.re +. b.re; im = a.im +. b.im }
let sub a b = { re = a.re -. b.re; im = a.im -. b.im }
let mul a b = { re = (a.re *. b.re) -. (a.im *. b.im); im = (a.re *. b.im) +. (a.im *. b.re) }

let div a b =
  if abs_float b.re >= abs_float b.im then
    let ratio = b.im /. b.re in
    let scale = b.re +. (ratio *. b.im) in
    { re = (a.re +. (ratio *. a.im)) /. scale; im = (a.im -. (ratio *. a.re)) /. scale }
  else
    let ratio = b.re /. b.im in
    let scale = b.im +. (ratio *. b.re) in
    { re = ((ratio *. a.re) +. a.im) /. scale; im = ((ratio *. a.im) -. a.re) /. scale }

let inv z = div one z
let norm2 z = (z.re *. z.re) +. (z.im *. z.im)

(* The hypotenuse of a right triangle whose other sides are 1 and [ratio]. *)
let secant ratio = sqrt (1. +. (ratio *. ratio))

let norm z =
  let width = abs_float z.re and height = abs_float z.im in
  if width = 0. then height
  else if height = 0. then width
  else if width >= height then width *. secant (height /. width)
  else height *. secant (width /. height)

let arg z = atan2 z.im z.re
let polar norm arg = { re = cos arg *. norm; im = sin arg *. norm }

let sqrt z =
  if z.re = 0. && z.im = 0. then zero
  else
    let width = abs_float z.re and height = abs_float z.im in
    let larger_part =
      if width >= height then sqrt width *. sqrt (0.5 *. (1. +. secant (height /. width)))
      else
        let ratio = width /. height in
        sqrt height *. sqrt (0.5 *. (ratio +. secant ratio))
    in
    if z.re >= 0. then { re = larger_part; im = 0.5 *. z.im /. larger_part }
    else
      let im = if z.im >= 0. then larger_part else -.larger_part in
      { re = 0.5 *. height /. larger_part; im }

let exp z = polar (exp z.re) z.im
let log z = { re = log (norm z); im = arg z }
let pow base exponent = exp (mul exponent (log base))
