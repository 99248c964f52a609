type t

exception Error of string

type rounding = Up | Down | Ceiling | Floor | Half_up | Half_down | Half_even

external parse : string -> t option = "decimal_parse"
external to_string : t -> string = "decimal_print"
external of_int : int -> t = "decimal_of_int"
external of_finite_float : float -> t = "decimal_of_float"
external to_float : t -> float = "decimal_to_float"
external scale : t -> int = "decimal_scale"
external compare : t -> t -> int = "decimal_compare"
external bounded_add : t -> t -> t option = "decimal_add"
external bounded_sub : t -> t -> t option = "decimal_subtract"
external bounded_mul : t -> t -> t option = "decimal_multiply"
external bounded_div : t -> t -> int -> rounding -> t option = "decimal_divide"

let fail name reason = raise (Error ("Decimal." ^ name ^ ": " ^ reason))

let within_limits name = function
  | Some number -> number
  | None -> fail name "past the limit of 10000 digits and a scale of 10000"

let zero = of_int 0
let one = of_int 1
let sign x = compare x zero
let is_zero x = sign x = 0
let equal a b = compare a b = 0
let min a b = if compare a b <= 0 then a else b
let max a b = if compare a b >= 0 then a else b

let add a b = within_limits "add" (bounded_add a b)
let sub a b = within_limits "sub" (bounded_sub a b)
let mul a b = within_limits "mul" (bounded_mul a b)
let neg x = mul x (of_int (-1))
let abs x = if sign x < 0 then neg x else x
let sum numbers = List.fold_left add zero numbers
let round ~scale rounding x = within_limits "round" (bounded_div x one scale rounding)

let div ~scale rounding a b =
  if is_zero b then raise Division_by_zero;
  within_limits "div" (bounded_div a b scale rounding)

let rem a b = sub a (mul (div ~scale:0 Down a b) b)

let pow x exponent =
  let times a b = within_limits "pow" (bounded_mul a b) in
  let rec power n =
    if n = 0 then one
    else
      let root = power (n / 2) in
      let square = times root root in
      if n mod 2 = 0 then square else times square x
  in
  if exponent < 0 then invalid_arg "Decimal.pow: negative exponent";
  power exponent

let move_point x places =
  let factor = within_limits "move_point" (parse ("1e" ^ string_of_int places)) in
  within_limits "move_point" (bounded_mul x factor)

let normalize x =
  let text = to_string x in
  let rec needed places last =
    if places > 0 && text.[last] = '0' then needed (places - 1) (last - 1) else places
  in
  round ~scale:(needed (scale x) (String.length text - 1)) Down x

let of_string_opt text = if Numerals.is_decimal text then parse text else None

let of_string text =
  if not (Numerals.is_decimal text) then fail "of_string" (Utf8.quoted text ^ " is not a number");
  within_limits "of_string" (parse text)

let to_int_opt x =
  match bounded_div x one 0 Down with
  | Some whole when equal whole x -> int_of_string_opt (to_string whole)
  | _ -> None

let to_int x =
  match to_int_opt x with
  | Some n -> n
  | None -> fail "to_int" (Utf8.quoted (to_string x) ^ " is not an int")

let of_float x =
  if not (Float.is_finite x) then fail "of_float" "the float is not finite";
  of_finite_float x

module Infix = struct
  let ( + ) = add
  let ( - ) = sub
  let ( * ) = mul
  let ( ~- ) = neg
end
