(* What compares elements is here, and is specialised at each application of [Make]. The rest is
   in Set_tree. An operation that changes nothing gives back the very set that it was given. *)

module type OrderedType = sig
  type t

  val compare : t -> t -> int
end

module type S = sig
  type elt
  type t

  val empty : t
  val is_empty : t -> bool
  val mem : elt -> t -> bool
  val add : elt -> t -> t
  val singleton : elt -> t
  val remove : elt -> t -> t
  val union : t -> t -> t
  val inter : t -> t -> t
  val disjoint : t -> t -> bool
  val diff : t -> t -> t
  val compare : t -> t -> int
  val equal : t -> t -> bool
  val subset : t -> t -> bool
  val iter : (elt -> unit) -> t -> unit
  val map : (elt -> elt) -> t -> t
  val fold : (elt -> 'a -> 'a) -> t -> 'a -> 'a
  val for_all : (elt -> bool) -> t -> bool
  val exists : (elt -> bool) -> t -> bool
  val filter : (elt -> bool) -> t -> t
  val filter_map : (elt -> elt option) -> t -> t
  val partition : (elt -> bool) -> t -> t * t
  val cardinal : t -> int
  val elements : t -> elt list
  val min_elt : t -> elt
  val min_elt_opt : t -> elt option
  val max_elt : t -> elt
  val max_elt_opt : t -> elt option
  val choose : t -> elt
  val choose_opt : t -> elt option
  val split : elt -> t -> t * bool * t
  val find : elt -> t -> elt
  val find_opt : elt -> t -> elt option
  val find_first : (elt -> bool) -> t -> elt
  val find_first_opt : (elt -> bool) -> t -> elt option
  val find_last : (elt -> bool) -> t -> elt
  val find_last_opt : (elt -> bool) -> t -> elt option
  val of_list : elt list -> t
  val to_seq_from : elt -> t -> elt Seq.t
  val to_seq : t -> elt Seq.t
  val to_rev_seq : t -> elt Seq.t
  val add_seq : elt Seq.t -> t -> t
  val of_seq : elt Seq.t -> t
end

module Make (Ord : OrderedType) = struct
  include Set_tree

  type elt = Ord.t
  type t = elt tree

  (* The subtree whose root equals [x]. *)
  let rec locate x = function
    | Empty -> Empty
    | Node (left, y, right, _) as tree ->
      let sign = Ord.compare x y in
      if sign = 0 then tree else locate x (if sign < 0 then left else right)

  let mem x set = locate x set != Empty
  let find x set = root (locate x set)
  let find_opt x set = root_opt (locate x set)

  let rec add x = function
    | Empty -> singleton x
    | Node (left, y, right, _) as tree ->
      let sign = Ord.compare x y in
      if sign = 0 then tree
      else if sign < 0 then
        let grown = add x left in
        if grown == left then tree else balance grown y right
      else
        let grown = add x right in
        if grown == right then tree else balance left y grown

  let rec remove x = function
    | Empty -> Empty
    | Node (left, y, right, _) as tree ->
      let sign = Ord.compare x y in
      if sign = 0 then concat left right
      else if sign < 0 then
        let shrunk = remove x left in
        if shrunk == left then tree else balance shrunk y right
      else
        let shrunk = remove x right in
        if shrunk == right then tree else balance left y shrunk

  let rec split x = function
    | Empty -> (Empty, false, Empty)
    | Node (left, y, right, _) ->
      let sign = Ord.compare x y in
      if sign = 0 then (left, true, right)
      else if sign < 0 then
        let below, present, above = split x left in
        (below, present, join above y right)
      else
        let below, present, above = split x right in
        (join left y below, present, above)

  (* The root of the taller tree splits the other. *)
  let rec union first second =
    match (first, second) with
    | Empty, set | set, Empty -> set
    | Node (left, x, right, first_height), Node (_, y, _, second_height)
      when first_height >= second_height ->
      if second_height = 1 then add y first
      else
        let below, _, above = split x second in
        join (union left below) x (union right above)
    | Node (_, x, _, first_height), Node (left, y, right, _) ->
      if first_height = 1 then add x second
      else
        let below, _, above = split y first in
        join (union below left) y (union above right)

  (* The elements of [first] that are, or are not, in [second]. *)
  let rec select shared first second =
    match (first, second) with
    | Empty, _ -> Empty
    | _, Empty -> if shared then Empty else first
    | Node (left, x, right, _), _ ->
      let below, present, above = split x second in
      let right = select shared right above in
      let left = select shared left below in
      if present = shared then join left x right else concat left right

  let inter first second = select true first second
  let diff first second = select false first second

  let rec disjoint first second =
    match (first, second) with
    | Empty, _ | _, Empty -> true
    | Node (left, x, right, _), _ ->
      let below, present, above = split x second in
      (not present) && disjoint left below && disjoint right above

  let rec subset first second =
    match (first, second) with
    | Empty, _ -> true
    | _, Empty -> false
    | Node (left, x, right, _), Node (other_left, y, other_right, _) ->
      let sign = Ord.compare x y in
      if sign = 0 then subset left other_left && subset right other_right
      else if sign < 0 then subset (node left x Empty) other_left && subset right second
      else subset (node Empty x right) other_right && subset left second

  let compare first second = compare_with Ord.compare first second
  let equal first second = compare first second = 0

  (* Like [join] and [concat], for parts that may be out of order. *)
  let gather left x right =
    let fits_left = is_empty left || Ord.compare (max_elt left) x < 0 in
    if fits_left && (is_empty right || Ord.compare x (min_elt right) < 0) then join left x right
    else union left (add x right)

  let gather_sides left right =
    if is_empty left then right
    else if is_empty right then left
    else gather left (min_elt right) (remove_min right)

  let filter_map f set =
    let rec walk = function
      | Empty -> Empty
      | Node (left, x, right, _) as tree -> (
        let new_left = walk left in
        let image = f x in
        let new_right = walk right in
        match image with
        | None -> gather_sides new_left new_right
        | Some y when y == x && new_left == left && new_right == right -> tree
        | Some y -> gather new_left y new_right)
    in
    walk set

  let map f set = filter_map (fun x -> Some (f x)) set

  let of_list list =
    if List.compare_length_with list 5 <= 0 then List.fold_left (fun set x -> add x set) Empty list
    else of_sorted_list (List.sort_uniq Ord.compare list)

  let add_seq seq set = Seq.fold_left (fun set x -> add x set) set seq
  let of_seq seq = add_seq seq Empty
  let to_seq_from least set = to_seq_where (fun x -> Ord.compare x least >= 0) set
end
