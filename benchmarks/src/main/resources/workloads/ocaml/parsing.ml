(* Parses an expression n times with backtracking combinators: closures and exceptions. *)
exception No_parse

let satisfy wanted text at =
  if at < String.length text && wanted text.[at] then (text.[at], at + 1) else raise No_parse

let return value _ at = (value, at)

let ( let* ) parser next text at =
  let value, at = parser text at in
  next value text at

let ( <|> ) first second text at = try first text at with No_parse -> second text at
let symbol wanted = satisfy (fun c -> c = wanted)

let digit =
  let* c = satisfy (fun c -> '0' <= c && c <= '9') in
  return (Char.code c - Char.code '0')

let chain operand separator combine =
  let rec continue left =
    (let* _ = separator in
     let* right = operand in
     continue (combine left right mod 10007))
    <|> return left
  in
  let* first = operand in
  continue first

let number = chain digit (return ' ') (fun left right -> left * 10 + right)

let rec sum text at = chain product (symbol '+') ( + ) text at
and product text at = chain atom (symbol '*') ( * ) text at
and atom text at = (number <|> parenthesised) text at

and parenthesised text at =
  (let* _ = symbol '(' in
   let* value = sum in
   let* _ = symbol ')' in
   return value)
    text at

let rec sample depth =
  if depth = 0 then "17"
  else "(" ^ sample (depth - 1) ^ "+" ^ string_of_int depth ^ ")*" ^ sample (depth - 1)

let run n =
  let text = sample 8 and checksum = ref 0 in
  for round = 1 to n do
    checksum := (!checksum * 31 + fst (sum text 0) + round) mod 1000003
  done;
  !checksum
