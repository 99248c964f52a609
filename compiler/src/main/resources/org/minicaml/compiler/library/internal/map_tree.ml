(* The trees behind Map, with the operations that compare no keys. They are balanced as those of
   Set_tree are. A node holds its key and value itself, which saves a pair for each binding. *)

type ('k, 'v) tree = Empty | Node of ('k, 'v) tree * 'k * 'v * ('k, 'v) tree * int

let empty = Empty
let is_empty tree = tree == Empty
let singleton key value = Node (Empty, key, value, Empty, 1)

let height = function
  | Empty -> 0
  | Node (_, _, _, _, height) -> height

let node left key value right = Node (left, key, value, right, 1 + max (height left) (height right))

let rotate_right left z at_z d =
  match left with
  | Node (a, x, at_x, (Node (b, y, at_y, c, _) as inner), _) when height inner > height a ->
    node (node a x at_x b) y at_y (node c z at_z d)
  | Node (a, x, at_x, inner, _) -> node a x at_x (node inner z at_z d)
  | Empty -> node left z at_z d

let rotate_left a x at_x right =
  match right with
  | Node ((Node (b, y, at_y, c, _) as inner), z, at_z, d, _) when height inner > height d ->
    node (node a x at_x b) y at_y (node c z at_z d)
  | Node (inner, z, at_z, d, _) -> node (node a x at_x inner) z at_z d
  | Empty -> node a x at_x right

(* Like [node], for heights that differ by at most three. *)
let balance left key value right =
  let left_height = height left and right_height = height right in
  if left_height > right_height + 2 then rotate_right left key value right
  else if right_height > left_height + 2 then rotate_left left key value right
  else Node (left, key, value, right, 1 + max left_height right_height)

(* Like [node], for any heights. *)
let rec join left key value right =
  match (left, right) with
  | Empty, Node (inner, y, at_y, outer, _) -> balance (join Empty key value inner) y at_y outer
  | Node (outer, y, at_y, inner, _), Empty -> balance outer y at_y (join inner key value Empty)
  | Node (outer, y, at_y, inner, taller), _ when taller > height right + 2 ->
    balance outer y at_y (join inner key value right)
  | _, Node (inner, y, at_y, outer, taller) when taller > height left + 2 ->
    balance (join left key value inner) y at_y outer
  | _ -> node left key value right

(* Searching. A search gives the subtree whose root it found, or [Empty]. *)

let root = function
  | Empty -> raise Not_found
  | Node (_, key, value, _, _) -> (key, value)

let root_opt tree = if is_empty tree then None else Some (root tree)

let first_where test tree =
  let rec search best = function
    | Empty -> best
    | Node (left, key, _, right, _) as tree ->
      if test key then search tree left else search best right
  in
  search Empty tree

let last_where test tree =
  let rec search best = function
    | Empty -> best
    | Node (left, key, _, right, _) as tree ->
      if test key then search tree right else search best left
  in
  search Empty tree

let find_first test tree = root (first_where test tree)
let find_first_opt test tree = root_opt (first_where test tree)
let find_last test tree = root (last_where test tree)
let find_last_opt test tree = root_opt (last_where test tree)
let min_binding tree = find_first (fun _ -> true) tree
let min_binding_opt tree = find_first_opt (fun _ -> true) tree
let max_binding tree = find_last (fun _ -> true) tree
let max_binding_opt tree = find_last_opt (fun _ -> true) tree
let choose = min_binding
let choose_opt = min_binding_opt

let rec remove_min = function
  | Empty -> Empty
  | Node (Empty, _, _, right, _) -> right
  | Node (left, key, value, right, _) -> balance (remove_min left) key value right

(* Like [join], with no binding between the trees. *)
let concat left right =
  if is_empty left then right
  else if is_empty right then left
  else
    let key, value = min_binding right in
    join left key value (remove_min right)

let join_option left key option right =
  match option with
  | Some value -> join left key value right
  | None -> concat left right

(* Traversing *)

let fold f tree initial =
  let rec walk result = function
    | Empty -> result
    | Node (left, key, value, right, _) -> walk (f key value (walk result left)) right
  in
  walk initial tree

let iter f tree = fold (fun key value () -> f key value) tree ()
let cardinal tree = fold (fun _ _ count -> count + 1) tree 0

let bindings tree =
  let rec walk list = function
    | Empty -> list
    | Node (left, key, value, right, _) -> walk ((key, value) :: walk list right) left
  in
  walk [] tree

let mapi f tree =
  let rec walk = function
    | Empty -> Empty
    | Node (left, key, value, right, height) ->
      let left = walk left in
      let value = f key value in
      Node (left, key, value, walk right, height)
  in
  walk tree

let map f tree = mapi (fun _ value -> f value) tree

let exists test tree =
  let rec walk = function
    | Empty -> false
    | Node (left, key, value, right, _) -> test key value || walk left || walk right
  in
  walk tree

let for_all test tree = not (exists (fun key value -> not (test key value)) tree)

let filter test tree =
  let rec walk = function
    | Empty -> Empty
    | Node (left, key, value, right, _) as tree ->
      let kept_left = walk left in
      let keep = test key value in
      let kept_right = walk right in
      if not keep then concat kept_left kept_right
      else if kept_left == left && kept_right == right then tree
      else join kept_left key value kept_right
  in
  walk tree

let rec filter_map f = function
  | Empty -> Empty
  | Node (left, key, value, right, _) ->
    let left = filter_map f left in
    let image = f key value in
    join_option left key image (filter_map f right)

let rec partition test = function
  | Empty -> (Empty, Empty)
  | Node (left, key, value, right, _) ->
    let passed_left, failed_left = partition test left in
    let passes = test key value in
    let passed_right, failed_right = partition test right in
    if passes then (join passed_left key value passed_right, concat failed_left failed_right)
    else (concat passed_left passed_right, join failed_left key value failed_right)

(* A cursor is the path to a binding: each step has a binding and the subtree that follows it. *)

type ('k, 'v) cursor = Finished | At of 'k * 'v * ('k, 'v) tree * ('k, 'v) cursor

let rec to_least tree cursor =
  match tree with
  | Empty -> cursor
  | Node (left, key, value, right, _) -> to_least left (At (key, value, right, cursor))

let rec to_greatest tree cursor =
  match tree with
  | Empty -> cursor
  | Node (left, key, value, right, _) -> to_greatest right (At (key, value, left, cursor))

let rec seq_of descend cursor () =
  match cursor with
  | Finished -> Seq.Nil
  | At (key, value, next, rest) -> Seq.Cons ((key, value), seq_of descend (descend next rest))

let to_seq tree = seq_of to_least (to_least tree Finished)
let to_rev_seq tree = seq_of to_greatest (to_greatest tree Finished)

(* The bindings from the first whose key passes the test. *)
let to_seq_where test tree =
  let rec descend cursor = function
    | Empty -> cursor
    | Node (left, key, value, right, _) ->
      if test key then descend (At (key, value, right, cursor)) left else descend cursor right
  in
  seq_of to_least (descend Finished tree)

let compare_with order_keys order_values first second =
  let rec loop first second =
    match (first, second) with
    | Finished, Finished -> 0
    | Finished, _ -> -1
    | _, Finished -> 1
    | At (x, at_x, after_x, xs), At (y, at_y, after_y, ys) ->
      let sign = order_keys x y in
      let sign = if sign <> 0 then sign else order_values at_x at_y in
      if sign <> 0 then sign else loop (to_least after_x xs) (to_least after_y ys)
  in
  loop (to_least first Finished) (to_least second Finished)
