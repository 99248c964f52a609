type t = int

let min = 0
let max = 0x10ffff
let bom = 0xfeff
let rep = 0xfffd
let before_surrogates = 0xd7ff
let after_surrogates = 0xe000

let succ code =
  if code = max then invalid_arg "U+10FFFF has no successor"
  else if code = before_surrogates then after_surrogates
  else code + 1

let pred code =
  if code = min then invalid_arg "U+0000 has no predecessor"
  else if code = after_surrogates then before_surrogates
  else code - 1

let is_valid code =
  (code >= min && code <= before_surrogates) || (code >= after_surrogates && code <= max)

(* At least [count] digits. *)
let rec hex count code =
  if count <= 0 && code = 0 then ""
  else hex (count - 1) (code lsr 4) ^ String.sub "0123456789ABCDEF" (code land 15) 1

let of_int code =
  if is_valid code then code else invalid_arg (hex 1 code ^ " is not an Unicode scalar value")

let to_int code = code
let is_char code = code < 256
let of_char = Char.code

let to_char code =
  if is_char code then Char.unsafe_chr code
  else invalid_arg ("U+" ^ hex 4 code ^ " is not a latin1 character")

let unsafe_of_int = of_int
let unsafe_to_char = to_char
let equal = Int.equal
let compare = Int.compare
let hash = to_int
