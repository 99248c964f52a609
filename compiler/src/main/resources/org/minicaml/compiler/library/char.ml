type t = char

external code : char -> int = "%identity"
external equal : t -> t -> bool = "%equal"

let chr code = if code lsr 8 <> 0 then invalid_arg "Char.chr" else Raw.char_of_code code
let unsafe_chr code = Raw.char_of_code (code land 0xff)
let compare a b = code a - code b

let escaped = function
  | '\'' -> "\\'"
  | '"' -> "\""
  | c -> String.escaped (String.make 1 c)

let to_lower c = Raw.char_of_code (code c + 32)
let to_upper c = Raw.char_of_code (code c - 32)
let lowercase_ascii c = if c >= 'A' && c <= 'Z' then to_lower c else c
let uppercase_ascii c = if c >= 'a' && c <= 'z' then to_upper c else c

let lowercase = function
  | ('A' .. 'Z' | '\192' .. '\214' | '\216' .. '\222') as c -> to_lower c
  | c -> c

let uppercase = function
  | ('a' .. 'z' | '\224' .. '\246' | '\248' .. '\254') as c -> to_upper c
  | c -> c
