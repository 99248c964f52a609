(* The parts of a decimal number. Each function reads from a position and gives the next one. *)

let is_among characters s i = i < String.length s && String.contains characters s.[i]
let is_digit s i = i < String.length s && s.[i] >= '0' && s.[i] <= '9'
let rec skip_digits s i = if is_digit s i then skip_digits s (i + 1) else i
let skip_sign s i = if is_among "+-" s i then i + 1 else i

(* A point with no digit after it is not read. *)
let skip_fraction s i = if is_among "." s i && is_digit s (i + 1) then skip_digits s (i + 1) else i

(* Nor is an exponent with no digit. *)
let skip_exponent s i =
  let first_digit = skip_sign s (i + 1) in
  if is_among "eE" s i && is_digit s first_digit then skip_digits s first_digit else i

(* Whether all of [s] is a number as java.math.BigDecimal reads it. *)
let is_decimal s =
  let start = skip_sign s 0 in
  let point = skip_digits s start in
  let stop = if is_among "." s point then skip_digits s (point + 1) else point in
  (point > start || stop > point + 1) && skip_exponent s stop = String.length s

(* Reads the longest number of JSON, which may be nothing. *)
let skip_json s i =
  let start = if is_among "-" s i then i + 1 else i in
  if not (is_digit s start) then i
  else
    let point = if s.[start] = '0' then start + 1 else skip_digits s start in
    skip_exponent s (skip_fraction s point)
