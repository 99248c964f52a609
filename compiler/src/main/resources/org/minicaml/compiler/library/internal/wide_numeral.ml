let above a b = Int64.unsigned_compare a b > 0

(* The digits from [start], as an unsigned number of at most [limit]. *)
let read_size text start radix limit =
  let most_before_digit = Int64.unsigned_div limit (Int64.of_int radix) in
  let rec read index size =
    if index = String.length text then if index > start then Some size else None
    else if text.[index] = '_' && index > start then read (index + 1) size
    else
      let digit = Numeral.digit_value text.[index] in
      let shifted = Int64.mul size (Int64.of_int radix) in
      if digit >= radix || above size most_before_digit then None
      else if above (Int64.of_int digit) (Int64.sub limit shifted) then None
      else read (index + 1) (Int64.add shifted (Int64.of_int digit))
  in
  read start 0L

let parse bits text =
  let negative = text <> "" && text.[0] = '-' in
  let start = if negative || (text <> "" && text.[0] = '+') then 1 else 0 in
  let all_bits = Int64.shift_right_logical (-1L) (64 - bits) in
  let greatest = Int64.shift_right_logical all_bits 1 in
  let size =
    match Numeral.prefix_radix text start with
    | 0 -> read_size text start 10 (if negative then Int64.succ greatest else greatest)
    | radix -> read_size text (start + 2) radix all_bits
  in
  match size with
  | Some size when negative -> Some (Int64.neg size)
  | size -> size

let of_int64 n =
  if Int64.of_int (Int64.to_int n) = n then string_of_int (Int64.to_int n)
  else
    let part operation = Int64.to_int (operation n 10L) in
    string_of_int (part Int64.div) ^ string_of_int (abs (part Int64.rem))
