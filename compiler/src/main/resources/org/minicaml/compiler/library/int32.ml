type t = int32

external equal : t -> t -> bool = "%equal"
external compare : t -> t -> int = "%compare"
external min : t -> t -> t = "%min"
external max : t -> t -> t = "%max"

(* An operation widens its operands and narrows its result; the boxes between them cancel. *)

external widen : t -> int64 = "%int64_of_int32"
external narrow : int64 -> t = "%int64_to_int32"
external single_bits : float -> int = "number_single_bits"
external of_single_bits : int -> float = "number_of_single_bits"

let zero = 0l
let one = 1l
let minus_one = -1l
let max_int = 0x7fff_ffffl
let min_int = 0x8000_0000l
let of_int n = narrow (Int64.of_int n)
let to_int n = Int64.to_int (widen n)
let to_unsigned n = to_int n land 0xffff_ffff
let add a b = narrow (Int64.add (widen a) (widen b))
let sub a b = narrow (Int64.sub (widen a) (widen b))
let mul a b = narrow (Int64.mul (widen a) (widen b))
let div a b = narrow (Int64.div (widen a) (widen b))
let rem a b = narrow (Int64.rem (widen a) (widen b))
let logand a b = narrow (Int64.logand (widen a) (widen b))
let logor a b = narrow (Int64.logor (widen a) (widen b))
let logxor a b = narrow (Int64.logxor (widen a) (widen b))
let shift_left n count = narrow (Int64.shift_left (widen n) count)
let shift_right n count = narrow (Int64.shift_right (widen n) count)

let shift_right_logical n count =
  narrow (Int64.shift_right_logical (Int64.logand (widen n) 0xffff_ffffL) count)

let neg n = sub 0l n
let succ n = add n 1l
let pred n = sub n 1l
let abs n = if n >= 0l then n else neg n
let lognot n = logxor n (-1l)
let of_float x = if abs_float x < 0x1p31 then of_int (int_of_float x) else min_int
let to_float n = float_of_int (to_int n)
let bits_of_float x = of_int (single_bits x)
let float_of_bits n = of_single_bits (to_int n)
let of_string_opt text = Option.map narrow (Wide_numeral.parse 32 text)
let to_string n = string_of_int (to_int n)

let of_string text =
  match of_string_opt text with
  | Some n -> n
  | None -> failwith "Int32.of_string"

let unsigned_compare a b = Stdlib.compare (to_unsigned a) (to_unsigned b)
let unsigned_div a b = of_int (to_unsigned a / to_unsigned b)
let unsigned_rem a b = of_int (to_unsigned a mod to_unsigned b)
let unsigned_to_int n = Some (to_unsigned n)
