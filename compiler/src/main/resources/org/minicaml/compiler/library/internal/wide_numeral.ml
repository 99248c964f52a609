let digit_value c =
  match c with
  | '0' .. '9' -> Char.code c - Char.code '0'
  | 'a' .. 'f' -> Char.code c - Char.code 'a' + 10
  | 'A' .. 'F' -> Char.code c - Char.code 'A' + 10
  | _ -> max_int

let above a b = Int64.unsigned_compare a b > 0

(* The digits from [start], as an unsigned number of at most [limit]. *)
let read_size text start radix limit =
  let most_before_digit = Int64.unsigned_div limit (Int64.of_int radix) in
  let rec read index size =
    if index = String.length text then if index > start then Some size else None
    else if text.[index] = '_' && index > start then read (index + 1) size
    else
      let digit = digit_value text.[index] in
      let shifted = Int64.mul size (Int64.of_int radix) in
      if digit >= radix || above size most_before_digit then None
      else if above (Int64.of_int digit) (Int64.sub limit shifted) then None
      else read (index + 1) (Int64.add shifted (Int64.of_int digit))
  in
  read start 0L

let prefix_radix text start =
  if start + 1 >= String.length text || text.[start] <> '0' then None
  else
    match text.[start + 1] with
    | 'x' | 'X' -> Some 16
    | 'o' | 'O' -> Some 8
    | 'b' | 'B' -> Some 2
    | 'u' | 'U' -> Some 10
    | _ -> None

let parse bits text =
  let negative = text <> "" && text.[0] = '-' in
  let start = if negative || (text <> "" && text.[0] = '+') then 1 else 0 in
  let all_bits = Int64.shift_right_logical (-1L) (64 - bits) in
  let greatest = Int64.shift_right_logical all_bits 1 in
  let size =
    match prefix_radix text start with
    | Some radix -> read_size text (start + 2) radix all_bits
    | None -> read_size text start 10 (if negative then Int64.succ greatest else greatest)
  in
  match size with
  | Some size when negative -> Some (Int64.neg size)
  | size -> size

let of_int64 n =
  if Int64.of_int (Int64.to_int n) = n then string_of_int (Int64.to_int n)
  else
    let part operation = Int64.to_int (operation n 10L) in
    string_of_int (part Int64.div) ^ string_of_int (abs (part Int64.rem))
