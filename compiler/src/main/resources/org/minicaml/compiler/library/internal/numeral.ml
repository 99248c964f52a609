external get : string -> int -> char = "%bytes_get"
external set : bytes -> int -> char -> unit = "%bytes_set"

let most_digits = 19

let count_digits negated =
  let rec from count bound =
    if negated > bound || count = most_digits then count else from (count + 1) (bound * 10)
  in
  from 1 (-10)

(* Works on the negative of the size, which even [min_int] has. *)
let of_int n =
  let negated = if n < 0 then n else -n in
  let length = count_digits negated + if n < 0 then 1 else 0 in
  let text = Raw.create_bytes length in
  let rec write index rest =
    let tens = rest / 10 in
    set text index (Raw.char_of_code (int_of_char '0' + (tens * 10) - rest));
    if tens <> 0 then write (index - 1) tens
  in
  write (length - 1) negated;
  if n < 0 then set text 0 '-';
  Raw.freeze text

let digit_value c =
  match c with
  | '0' .. '9' -> int_of_char c - int_of_char '0'
  | 'a' .. 'f' -> int_of_char c - int_of_char 'a' + 10
  | 'A' .. 'F' -> int_of_char c - int_of_char 'A' + 10
  | _ -> max_int

let prefix_radix text start =
  if start + 1 >= Raw.string_length text || get text start <> '0' then 0
  else
    match get text (start + 1) with
    | 'x' | 'X' -> 16
    | 'o' | 'O' -> 8
    | 'b' | 'B' -> 2
    | 'u' | 'U' -> 10
    | _ -> 0

let to_int_with_care text =
  match Wide_numeral.parse 63 text with
  | Some n -> Some (Int64.to_int n)
  | None -> None

(* Reads plain digits for as long as one more cannot overflow. *)
let to_int text =
  let length = Raw.string_length text in
  let negative = length > 0 && get text 0 = '-' in
  let after_sign = if negative then 1 else 0 in
  let prefix = prefix_radix text after_sign in
  let radix = if prefix = 0 then 10 else prefix in
  let start = if prefix = 0 then after_sign else after_sign + 2 in
  let rec read index size =
    if index = length && index > start then Some (if negative then -size else size)
    else
      let digit = if index < length then digit_value (get text index) else radix in
      if digit < radix && size < max_int / 16 then read (index + 1) ((size * radix) + digit)
      else to_int_with_care text
  in
  read start 0
