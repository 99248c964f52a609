(* Both walks have a [total] mode, that of [compare]: there a NaN equals itself and precedes the
   other floats, so a value need not be compared with itself. The last field of a block is compared
   by a tail call, so a list takes no stack. *)

open Value

external compare_decimals : Value.t -> Value.t -> int = "decimal_compare"
external same_object : Value.t -> Value.t -> bool = "sys_same_object"
external float_at : float array -> int -> float = "%array_get"

let refuse_function () = invalid_arg "compare: functional value"
let is_nan (x : float) = x <> x

(* Equality *)

let equal_floats total (x : float) y = x = y || (total && is_nan x && is_nan y)

let rec equal_flat total xs ys index count =
  index = count
  || equal_floats total (float_at xs index) (float_at ys index)
     && equal_flat total xs ys (index + 1) count

let rec equal_objects total a b =
  let kind = tag a in
  if total && a == b then true
  else if kind <> tag b then false
  else if kind <= lazy_tag then equal_blocks total a b
  else if kind = string_tag then to_string a = to_string b
  else if kind = float_tag then equal_floats total (to_float a) (to_float b)
  else equal_rare total kind a b

and equal_blocks total a b =
  let last = length a - 1 in
  let rec from index =
    let x = field a index and y = field b index in
    if is_int x || is_int y then x == y && (index = last || from (index + 1))
    else if index = last then equal_objects total x y
    else equal_objects total x y && from (index + 1)
  in
  length a = length b && (last < 0 || from 0)

and equal_rare total kind a b =
  if kind = floats_tag then
    length a = length b && equal_flat total (to_floats a) (to_floats b) 0 (length a)
  else if kind = exception_tag then equal_blocks total a b
  else if kind = int32_tag then to_int32 a = to_int32 b
  else if kind = int64_tag then to_int64 a = to_int64 b
  else if kind = decimal_tag then compare_decimals a b = 0
  else if kind = handle_tag then same_object a b
  else refuse_function ()

let equal_values total a b = if is_int a || is_int b then a == b else equal_objects total a b
let equal a b = equal_values false (of_any a) (of_any b)
let same a b = equal_values true (of_any a) (of_any b)

(* Order: -1, 0, 1, or [unordered] if a NaN decides it and the order is not total. *)

let unordered = 2

let compare_floats (x : float) y =
  if x < y then -1 else if x > y then 1 else compare (is_nan y) (is_nan x)

let order_floats total x y =
  if (not total) && (is_nan x || is_nan y) then unordered else compare_floats x y

let rec order_flat total xs ys index count =
  if index = count then 0
  else
    let sign = order_floats total (float_at xs index) (float_at ys index) in
    if sign <> 0 then sign else order_flat total xs ys (index + 1) count

let rec order total a b =
  if is_int a then if is_int b then compare (to_int a) (to_int b) else -1
  else if is_int b then 1
  else
    let kind = tag a in
    if total && a == b then 0
    else if kind <> tag b then compare kind (tag b)
    else if kind <= lazy_tag then order_blocks total a b
    else if kind = string_tag then compare (to_string a) (to_string b)
    else if kind = float_tag then order_floats total (to_float a) (to_float b)
    else order_rare total kind a b

and order_blocks total a b =
  let last = length a - 1 in
  let rec from index =
    let x = field a index and y = field b index in
    if is_int x && is_int y then
      if x != y then compare (to_int x) (to_int y) else if index = last then 0 else from (index + 1)
    else if index = last then order total x y
    else
      let sign = order total x y in
      if sign <> 0 then sign else from (index + 1)
  in
  if length a <> length b then compare (length a) (length b) else if last < 0 then 0 else from 0

and order_rare total kind a b =
  if kind = floats_tag then
    if length a <> length b then compare (length a) (length b)
    else order_flat total (to_floats a) (to_floats b) 0 (length a)
  else if kind = exception_tag then
    let is_constant exn = length exn = first_argument in
    if is_constant a = is_constant b then order_blocks total a b
    else compare (is_constant a) (is_constant b)
  else if kind = int32_tag then compare (to_int32 a) (to_int32 b)
  else if kind = int64_tag then compare (to_int64 a) (to_int64 b)
  else if kind = decimal_tag then compare_decimals a b
  else if kind = handle_tag then
    if same_object a b then 0 else invalid_arg "compare: abstract value"
  else refuse_function ()

(* These are small enough to be inlined, so integers need no call. *)

let both_ints a b = is_int (of_any a) && is_int (of_any b)
let int x = to_int (of_any x)
let partial_order a b = order false (of_any a) (of_any b)
let less a b = if both_ints a b then int a < int b else partial_order a b < 0
let less_equal a b = if both_ints a b then int a <= int b else partial_order a b <= 0
let greater a b = less b a
let greater_equal a b = less_equal b a

let compare a b =
  if both_ints a b then compare (int a) (int b) else order true (of_any a) (of_any b)
