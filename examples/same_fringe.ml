(* Do two trees have the same leaves? shift turns a plain walk into a generator, so the
   comparison stops at the first difference. *)
type 'a tree = Leaf of 'a | Node of 'a tree * 'a tree
type 'a step = Done | Next of 'a * (unit -> 'a step)

let rec iter visit = function
  | Leaf x -> visit x
  | Node (left, right) ->
    iter visit left;
    iter visit right

(* A reset and its shifts must agree on the answer type, so it is written out. *)
let leaves (tree : int tree) : int step =
  reset (fun () ->
      iter (fun x -> shift (fun resume -> Next (x, resume))) tree;
      Done)

let rec same a b =
  match a, b with
  | Done, Done -> true
  | Next (x, more_a), Next (y, more_b) -> x = y && same (more_a ()) (more_b ())
  | _ -> false

let () =
  let leaning_left = Node (Node (Leaf 1, Leaf 2), Leaf 3) in
  let leaning_right = Node (Leaf 1, Node (Leaf 2, Leaf 3)) in
  let reordered = Node (Leaf 1, Node (Leaf 3, Leaf 2)) in
  Printf.printf "another shape: %b\n" (same (leaves leaning_left) (leaves leaning_right));
  Printf.printf "another order: %b\n" (same (leaves leaning_left) (leaves reordered))
