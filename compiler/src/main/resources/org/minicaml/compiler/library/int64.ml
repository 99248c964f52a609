type t = int64

external add : t -> t -> t = "%int64_add"
external sub : t -> t -> t = "%int64_sub"
external mul : t -> t -> t = "%int64_mul"
external div : t -> t -> t = "%int64_div"
external rem : t -> t -> t = "%int64_mod"
external logand : t -> t -> t = "%int64_and"
external logor : t -> t -> t = "%int64_or"
external logxor : t -> t -> t = "%int64_xor"
external shift_left : t -> int -> t = "%int64_lsl"
external shift_right : t -> int -> t = "%int64_asr"
external shift_right_logical : t -> int -> t = "%int64_lsr"
external of_int : int -> t = "%int64_of_int"
external to_int : t -> int = "%int64_to_int"
external of_int32 : int32 -> t = "%int64_of_int32"
external to_int32 : t -> int32 = "%int64_to_int32"
external of_float : float -> t = "%int64_of_float"
external to_float : t -> float = "%int64_to_float"
external bits_of_float : float -> t = "%int64_bits_of_float"
external float_of_bits : t -> float = "%int64_float_of_bits"
external equal : t -> t -> bool = "%equal"
external compare : t -> t -> int = "%compare"
external min : t -> t -> t = "%min"
external max : t -> t -> t = "%max"

let zero = 0L
let one = 1L
let minus_one = -1L
let max_int = 0x7fff_ffff_ffff_ffffL
let min_int = 0x8000_0000_0000_0000L
let neg n = sub 0L n
let succ n = add n 1L
let pred n = sub n 1L
let abs n = if n >= 0L then n else neg n
let lognot n = logxor n (-1L)
let of_string_opt text = Wide_numeral.parse 64 text
let to_string n = Wide_numeral.of_int64 n

let of_string text =
  match of_string_opt text with
  | Some n -> n
  | None -> failwith "Int64.of_string"

let unsigned_compare a b = compare (logxor a min_int) (logxor b min_int)

(* Dividing half the dividend cannot overflow, and leaves the quotient short by at most one. *)
let unsigned_div a b =
  let estimate = if b < 0L then 0L else shift_left (div (shift_right_logical a 1) b) 1 in
  if unsigned_compare (sub a (mul estimate b)) b >= 0 then succ estimate else estimate

let unsigned_rem a b = sub a (mul (unsigned_div a b) b)
let unsigned_to_int n = if n >= 0L && n <= of_int Stdlib.max_int then Some (to_int n) else None
