(* What compares keys is here, and is specialised at each application of [Make]. The rest is in
   Map_tree. An operation that changes nothing gives back the very map that it was given. *)

module type OrderedType = sig
  type t

  val compare : t -> t -> int
end

module type S = sig
  type key
  type +!'a t

  val empty : 'a t
  val is_empty : 'a t -> bool
  val mem : key -> 'a t -> bool
  val add : key -> 'a -> 'a t -> 'a t
  val update : key -> ('a option -> 'a option) -> 'a t -> 'a t
  val singleton : key -> 'a -> 'a t
  val remove : key -> 'a t -> 'a t
  val merge : (key -> 'a option -> 'b option -> 'c option) -> 'a t -> 'b t -> 'c t
  val union : (key -> 'a -> 'a -> 'a option) -> 'a t -> 'a t -> 'a t
  val compare : ('a -> 'a -> int) -> 'a t -> 'a t -> int
  val equal : ('a -> 'a -> bool) -> 'a t -> 'a t -> bool
  val iter : (key -> 'a -> unit) -> 'a t -> unit
  val fold : (key -> 'a -> 'b -> 'b) -> 'a t -> 'b -> 'b
  val for_all : (key -> 'a -> bool) -> 'a t -> bool
  val exists : (key -> 'a -> bool) -> 'a t -> bool
  val filter : (key -> 'a -> bool) -> 'a t -> 'a t
  val filter_map : (key -> 'a -> 'b option) -> 'a t -> 'b t
  val partition : (key -> 'a -> bool) -> 'a t -> 'a t * 'a t
  val cardinal : 'a t -> int
  val bindings : 'a t -> (key * 'a) list
  val min_binding : 'a t -> key * 'a
  val min_binding_opt : 'a t -> (key * 'a) option
  val max_binding : 'a t -> key * 'a
  val max_binding_opt : 'a t -> (key * 'a) option
  val choose : 'a t -> key * 'a
  val choose_opt : 'a t -> (key * 'a) option
  val split : key -> 'a t -> 'a t * 'a option * 'a t
  val find : key -> 'a t -> 'a
  val find_opt : key -> 'a t -> 'a option
  val find_first : (key -> bool) -> 'a t -> key * 'a
  val find_first_opt : (key -> bool) -> 'a t -> (key * 'a) option
  val find_last : (key -> bool) -> 'a t -> key * 'a
  val find_last_opt : (key -> bool) -> 'a t -> (key * 'a) option
  val map : ('a -> 'b) -> 'a t -> 'b t
  val mapi : (key -> 'a -> 'b) -> 'a t -> 'b t
  val to_seq : 'a t -> (key * 'a) Seq.t
  val to_rev_seq : 'a t -> (key * 'a) Seq.t
  val to_seq_from : key -> 'a t -> (key * 'a) Seq.t
  val add_seq : (key * 'a) Seq.t -> 'a t -> 'a t
  val of_seq : (key * 'a) Seq.t -> 'a t
end

module Make (Ord : OrderedType) = struct
  include Map_tree

  type key = Ord.t
  type 'a t = (key, 'a) tree

  (* The subtree whose root binds [wanted]. *)
  let rec locate wanted = function
    | Empty -> Empty
    | Node (left, key, _, right, _) as tree ->
      let sign = Ord.compare wanted key in
      if sign = 0 then tree else locate wanted (if sign < 0 then left else right)

  let mem key map = locate key map != Empty

  let find key map =
    match locate key map with
    | Empty -> raise Not_found
    | Node (_, _, value, _, _) -> value

  let find_opt key map =
    match locate key map with
    | Empty -> None
    | Node (_, _, value, _, _) -> Some value

  let update target f map =
    let rec walk = function
      | Empty -> (
        match f None with
        | None -> Empty
        | Some value -> singleton target value)
      | Node (left, key, value, right, height) as tree -> (
        let sign = Ord.compare target key in
        if sign < 0 then
          let changed = walk left in
          if changed == left then tree else balance changed key value right
        else if sign > 0 then
          let changed = walk right in
          if changed == right then tree else balance left key value changed
        else
          match f (Some value) with
          | None -> concat left right
          | Some changed when changed == value -> tree
          | Some changed -> Node (left, target, changed, right, height))
    in
    walk map

  let rec add new_key new_value = function
    | Empty -> singleton new_key new_value
    | Node (left, key, value, right, height) as tree ->
      let sign = Ord.compare new_key key in
      if sign < 0 then
        let changed = add new_key new_value left in
        if changed == left then tree else balance changed key value right
      else if sign > 0 then
        let changed = add new_key new_value right in
        if changed == right then tree else balance left key value changed
      else if new_value == value then tree
      else Node (left, new_key, new_value, right, height)

  let remove key map = update key (fun _ -> None) map

  let rec split pivot = function
    | Empty -> (Empty, None, Empty)
    | Node (left, key, value, right, _) ->
      let sign = Ord.compare pivot key in
      if sign = 0 then (left, Some value, right)
      else if sign < 0 then
        let below, found, above = split pivot left in
        (below, found, join above key value right)
      else
        let below, found, above = split pivot right in
        (join left key value below, found, above)

  (* In [merge] and [union], the root of the taller tree splits the other. *)

  let rec merge f first second =
    match (first, second) with
    | Node (left, key, value, right, taller), _ when taller >= height second ->
      let below, other, above = split key second in
      join_option (merge f left below) key (f key (Some value) other) (merge f right above)
    | _, Node (left, key, value, right, _) ->
      let below, other, above = split key first in
      join_option (merge f below left) key (f key other (Some value)) (merge f above right)
    | _ -> Empty

  let rec union f first second =
    match (first, second) with
    | Empty, map | map, Empty -> map
    | Node (left, key, value, right, taller), _ when taller >= height second -> (
      let below, other, above = split key second in
      let left = union f left below in
      let right = union f right above in
      match other with
      | None -> join left key value right
      | Some other -> join_option left key (f key value other) right)
    | _, Node (left, key, value, right, _) -> (
      let below, other, above = split key first in
      let left = union f below left in
      let right = union f above right in
      match other with
      | None -> join left key value right
      | Some other -> join_option left key (f key other value) right)

  let compare order first second = compare_with Ord.compare order first second
  let equal same first second = compare (fun x y -> if same x y then 0 else 1) first second = 0
  let add_seq seq map = Seq.fold_left (fun map (key, value) -> add key value map) map seq
  let of_seq seq = add_seq seq Empty
  let to_seq_from least map = to_seq_where (fun key -> Ord.compare key least >= 0) map
end
