(* Differentiates formulas: variants, pattern matching and recursion. *)
type formula =
  | Number of int
  | X
  | Sum of formula * formula
  | Product of formula * formula
  | Power of formula * int

let sum a b =
  match a, b with
  | Number m, Number n -> Number (m + n)
  | Number 0, other | other, Number 0 -> other
  | _ -> Sum (a, b)

let rec product a b =
  match a, b with
  | Number m, Number n -> Number (m * n)
  | Number 0, _ | _, Number 0 -> Number 0
  | Number 1, other | other, Number 1 -> other
  | Number m, Product (Number n, rest) -> product (Number (m * n)) rest
  | _, Number _ -> product b a
  | _ -> Product (a, b)

let power base = function
  | 0 -> Number 1
  | 1 -> base
  | n -> Power (base, n)

let rec derive = function
  | Number _ -> Number 0
  | X -> Number 1
  | Sum (a, b) -> sum (derive a) (derive b)
  | Product (a, b) -> sum (product (derive a) b) (product a (derive b))
  | Power (base, n) -> product (product (Number n) (power base (n - 1))) (derive base)

let rec show = function
  | Number n -> string_of_int n
  | X -> "x"
  | Sum (a, b) -> show a ^ " + " ^ show b
  | Product (a, b) -> show_factor a ^ " " ^ show_factor b
  | Power (X, n) -> Printf.sprintf "x^%d" n
  | Power (base, n) -> Printf.sprintf "(%s)^%d" (show base) n

and show_factor = function
  | Sum _ as formula -> "(" ^ show formula ^ ")"
  | formula -> show formula

let () =
  [ Sum (Power (X, 3), Product (Number 5, X));
    Product (X, Sum (X, Number 1));
    Power (Sum (Product (Number 2, X), Number 7), 4) ]
  |> List.iter (fun f -> Printf.printf "d/dx %-12s = %s\n" (show f) (show (derive f)))
