(* The trees behind Set, with the operations that compare no elements.

   They are AVL trees in which the heights of siblings differ by at most two. Rebalancing gives the
   shapes that OCaml's does, since [compare], [Hashtbl.hash] and [for_all] can show them. *)

type 'a tree = Empty | Node of 'a tree * 'a * 'a tree * int

let empty = Empty
let is_empty tree = tree == Empty
let singleton x = Node (Empty, x, Empty, 1)

let height = function
  | Empty -> 0
  | Node (_, _, _, height) -> height

let node left x right = Node (left, x, right, 1 + max (height left) (height right))

let rotate_right left z d =
  match left with
  | Node (a, x, (Node (b, y, c, _) as inner), _) when height inner > height a ->
    node (node a x b) y (node c z d)
  | Node (a, x, inner, _) -> node a x (node inner z d)
  | Empty -> node left z d

let rotate_left a x right =
  match right with
  | Node ((Node (b, y, c, _) as inner), z, d, _) when height inner > height d ->
    node (node a x b) y (node c z d)
  | Node (inner, z, d, _) -> node (node a x inner) z d
  | Empty -> node a x right

(* Like [node], for heights that differ by at most three. *)
let balance left x right =
  let left_height = height left and right_height = height right in
  if left_height > right_height + 2 then rotate_right left x right
  else if right_height > left_height + 2 then rotate_left left x right
  else Node (left, x, right, 1 + max left_height right_height)

(* Like [node], for any heights. *)
let rec join left x right =
  match (left, right) with
  | Empty, Node (inner, y, outer, _) -> balance (join Empty x inner) y outer
  | Node (outer, y, inner, _), Empty -> balance outer y (join inner x Empty)
  | Node (outer, y, inner, taller), _ when taller > height right + 2 ->
    balance outer y (join inner x right)
  | _, Node (inner, y, outer, taller) when taller > height left + 2 ->
    balance (join left x inner) y outer
  | _ -> node left x right

(* Searching. A search gives the subtree whose root it found, or [Empty]. *)

let root = function
  | Empty -> raise Not_found
  | Node (_, x, _, _) -> x

let root_opt tree = if is_empty tree then None else Some (root tree)

let first_where test tree =
  let rec search best = function
    | Empty -> best
    | Node (left, x, right, _) as tree -> if test x then search tree left else search best right
  in
  search Empty tree

let last_where test tree =
  let rec search best = function
    | Empty -> best
    | Node (left, x, right, _) as tree -> if test x then search tree right else search best left
  in
  search Empty tree

let find_first test tree = root (first_where test tree)
let find_first_opt test tree = root_opt (first_where test tree)
let find_last test tree = root (last_where test tree)
let find_last_opt test tree = root_opt (last_where test tree)
let min_elt tree = find_first (fun _ -> true) tree
let min_elt_opt tree = find_first_opt (fun _ -> true) tree
let max_elt tree = find_last (fun _ -> true) tree
let max_elt_opt tree = find_last_opt (fun _ -> true) tree
let choose = min_elt
let choose_opt = min_elt_opt

let rec remove_min = function
  | Empty -> Empty
  | Node (Empty, _, right, _) -> right
  | Node (left, x, right, _) -> balance (remove_min left) x right

(* Like [join], with no element between the trees. *)
let concat left right =
  if is_empty left then right
  else if is_empty right then left
  else join left (min_elt right) (remove_min right)

(* Traversing *)

let fold f tree initial =
  let rec walk result = function
    | Empty -> result
    | Node (left, x, right, _) -> walk (f x (walk result left)) right
  in
  walk initial tree

let iter f tree = fold (fun x () -> f x) tree ()
let cardinal tree = fold (fun _ count -> count + 1) tree 0

let elements tree =
  let rec walk list = function
    | Empty -> list
    | Node (left, x, right, _) -> walk (x :: walk list right) left
  in
  walk [] tree

let exists test tree =
  let rec walk = function
    | Empty -> false
    | Node (left, x, right, _) -> test x || walk left || walk right
  in
  walk tree

let for_all test tree = not (exists (fun x -> not (test x)) tree)

let filter test tree =
  let rec walk = function
    | Empty -> Empty
    | Node (left, x, right, _) as tree ->
      let kept_left = walk left in
      let keep = test x in
      let kept_right = walk right in
      if not keep then concat kept_left kept_right
      else if kept_left == left && kept_right == right then tree
      else join kept_left x kept_right
  in
  walk tree

let rec partition test = function
  | Empty -> (Empty, Empty)
  | Node (left, x, right, _) ->
    let passed_left, failed_left = partition test left in
    let passes = test x in
    let passed_right, failed_right = partition test right in
    if passes then (join passed_left x passed_right, concat failed_left failed_right)
    else (concat passed_left passed_right, join failed_left x failed_right)

let of_sorted_list list =
  let rec build count list =
    if count = 0 then (Empty, list)
    else
      let left, rest = build (count / 2) list in
      let right, after = build ((count - 1) / 2) (List.tl rest) in
      (node left (List.hd rest) right, after)
  in
  fst (build (List.length list) list)

(* A cursor is the path to an element: each step has an element and the subtree that follows it. *)

type 'a cursor = Finished | At of 'a * 'a tree * 'a cursor

let rec to_least tree cursor =
  match tree with
  | Empty -> cursor
  | Node (left, x, right, _) -> to_least left (At (x, right, cursor))

let rec to_greatest tree cursor =
  match tree with
  | Empty -> cursor
  | Node (left, x, right, _) -> to_greatest right (At (x, left, cursor))

let rec seq_of descend cursor () =
  match cursor with
  | Finished -> Seq.Nil
  | At (x, next, rest) -> Seq.Cons (x, seq_of descend (descend next rest))

let to_seq tree = seq_of to_least (to_least tree Finished)
let to_rev_seq tree = seq_of to_greatest (to_greatest tree Finished)

(* The elements from the first that passes the test. *)
let to_seq_where test tree =
  let rec descend cursor = function
    | Empty -> cursor
    | Node (left, x, right, _) ->
      if test x then descend (At (x, right, cursor)) left else descend cursor right
  in
  seq_of to_least (descend Finished tree)

let compare_with order first second =
  let rec loop first second =
    match (first, second) with
    | Finished, Finished -> 0
    | Finished, _ -> -1
    | _, Finished -> 1
    | At (x, after_x, xs), At (y, after_y, ys) ->
      let sign = order x y in
      if sign <> 0 then sign else loop (to_least after_x xs) (to_least after_y ys)
  in
  loop (to_least first Finished) (to_least second Finished)
