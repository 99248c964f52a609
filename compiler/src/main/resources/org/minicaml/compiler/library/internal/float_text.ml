(* Short decimals, such as prices, are converted here with one rounding, and so exactly. The rest
   take a trip to Java. *)

external parse_in_java : string -> float option = "number_parse_float"
external format_in_java : char -> int -> float -> string = "number_format_float"
external get : string -> int -> char = "%bytes_get"
external set : bytes -> int -> char -> unit = "%bytes_set"

(* An integer of so many digits is a float. *)
let exact_digits = 15

(* The quotient of two floats is correctly rounded (Clinger). *)
let parse text =
  let length = Raw.string_length text in
  let start = if length > 0 && get text 0 = '-' then 1 else 0 in
  (* [scale] is zero before the point, and then a power of ten. *)
  let rec read index digits scale =
    if index = length then
      let size = float digits /. float (max scale 1) in
      Some (if start = 0 then size else -.size)
    else
      match get text index with
      | '0' .. '9' as digit ->
        read (index + 1) ((digits * 10) + int_of_char digit - int_of_char '0') (scale * 10)
      | '.' when scale = 0 && index > start -> read (index + 1) digits 1
      | _ -> parse_in_java text
  in
  if length > start && length - start <= exact_digits then read start 0 0 else parse_in_java text

(* Ten to this power has 26 significant bits, so its product with half of a float is exact. *)
let most_places = 11

(* Rounds the exact product, half to even. Only when the rounded product looks like a tie does its
   error matter. *)
let round_product size scale =
  let product = size *. scale in
  let whole = truncate product in
  let fraction = product -. float whole in
  if fraction <> 0.5 then if fraction < 0.5 then whole else whole + 1
  else
    let head = Float_parts.leading_half size in
    let error = (head *. scale) -. product +. ((size -. head) *. scale) in
    if error > 0. then whole + 1 else if error < 0. then whole else whole + (whole land 1)

let with_places negative places scaled =
  let digits = max (Numeral.count_digits (-scaled)) (places + 1) in
  let start = if negative then 1 else 0 in
  let text = Raw.create_bytes (start + digits + if places > 0 then 1 else 0) in
  let point = start + digits - places in
  let rec write index rest =
    if index < start then ()
    else if index = point then begin
      set text index '.';
      write (index - 1) rest
    end
    else begin
      let tens = rest / 10 in
      set text index (Raw.char_of_code (int_of_char '0' + rest - (tens * 10)));
      write (index - 1) tens
    end
  in
  write (Bytes.length text - 1) scaled;
  if negative then set text 0 '-';
  Raw.freeze text

let fixed places x =
  let rec power_of_ten n power = if n = 0 then power else power_of_ten (n - 1) (power * 10) in
  let scale = if places > most_places then infinity else float (power_of_ten places 1) in
  if abs_float x *. scale < 0x1p52 then
    with_places (Float_parts.sign_bit x) places (round_product (abs_float x) scale)
  else format_in_java 'f' places x

let with_point text =
  let rec whole_from index =
    index = Raw.string_length text
    ||
    match get text index with
    | '0' .. '9' | '-' -> whole_from (index + 1)
    | _ -> false
  in
  if whole_from 0 then text ^ "." else text

let general x = with_point (format_in_java 'g' 12 x)
