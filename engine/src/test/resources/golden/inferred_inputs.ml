let total items = List.fold_left (fun sum (count, price) -> sum +. (float count *. price)) fee items
let twice f x = f (f x);;

if order.express then total order.items else 0.

(* stage: types
input fee : float
input order : { express : bool; items : (int * float) list; .. }
val total : (int * float) list -> float
val twice : ('a -> 'a) -> 'a -> 'a
- : float
*)
