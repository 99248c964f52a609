external format_float : char -> int -> float -> string = "number_format_float"
external get : string -> int -> char = "%bytes_get"
external set : bytes -> int -> char -> unit = "%bytes_set"

(* The most decimal digits that always fit in an int. *)
let safe_digits = 18

(* Works on the negative of the size, which even [min_int] has. *)
let of_int n =
  let negated = if n < 0 then n else -n in
  let rec count_digits count bound =
    if negated > bound || count > safe_digits then count else count_digits (count + 1) (bound * 10)
  in
  let length = count_digits 1 (-10) + if n < 0 then 1 else 0 in
  let text = Raw.create_bytes length in
  let rec write index rest =
    let tens = rest / 10 in
    set text index (Raw.char_of_code (int_of_char '0' + (tens * 10) - rest));
    if tens <> 0 then write (index - 1) tens
  in
  write (length - 1) negated;
  if n < 0 then set text 0 '-';
  Raw.freeze text

let with_point text =
  let rec whole_from index =
    index = Raw.string_length text
    ||
    match get text index with
    | '0' .. '9' | '-' -> whole_from (index + 1)
    | _ -> false
  in
  if whole_from 0 then text ^ "." else text

let of_float x = with_point (format_float 'g' 12 x)

let to_int_in_general text =
  match Wide_numeral.parse 63 text with
  | Some n -> Some (Int64.to_int n)
  | None -> None

(* Short decimal numerals cannot overflow, and are read here. *)
let to_int text =
  let length = Raw.string_length text in
  let start = if length > 0 && get text 0 = '-' then 1 else 0 in
  let rec read index size =
    if index = length then Some (if start = 0 then size else -size)
    else
      match get text index with
      | '0' .. '9' as digit -> read (index + 1) ((size * 10) + int_of_char digit - int_of_char '0')
      | _ -> to_int_in_general text
  in
  if length > start && length <= safe_digits then read start 0 else to_int_in_general text
