type 'a t = 'a array

external length : 'a array -> int = "%length"
external get : 'a array -> int -> 'a = "%array_get"
external set : 'a array -> int -> 'a -> unit = "%array_set"
external unsafe_get : 'a array -> int -> 'a = "%array_get"
external unsafe_set : 'a array -> int -> 'a -> unit = "%array_set"

(* For the sake of [a.(i)]. *)
module Array = struct
  external get : 'a array -> int -> 'a = "%array_get"
  external set : 'a array -> int -> 'a -> unit = "%array_set"
end

(* Making and copying. An array of floats is flat, so even a copy is made from a first element. *)

let make_or_refuse name count x =
  if count < 0 || count > Sys.max_array_length then invalid_arg name else Raw.make_array count x

let make count x = make_or_refuse "Array.make" count x
let create_float count = make_or_refuse "Float.Array.create" count 0.

let init count f =
  if count < 0 then invalid_arg "Array.init"
  else if count = 0 then [||]
  else
    let array = make count (f 0) in
    for i = 1 to count - 1 do
      array.(i) <- f i
    done;
    array

let make_matrix rows columns x =
  let matrix = make rows [||] in
  for row = 0 to rows - 1 do
    matrix.(row) <- make columns x
  done;
  matrix

let sub array start count =
  if not (Raw.within (length array) start count) then invalid_arg "Array.sub"
  else if count = 0 then [||]
  else
    let part = Raw.make_array count array.(start) in
    Raw.blit_array array start part 0 count;
    part

let copy array = sub array 0 (length array)

let concat arrays =
  let rec measure total = function
    | [] -> total
    | array :: rest -> measure (total + length array) rest
  in
  let rec copy_into joined start = function
    | [] -> joined
    | array :: rest ->
      if length array > 0 then Raw.blit_array array 0 joined start (length array);
      copy_into joined (start + length array) rest
  in
  let rec from_first_element = function
    | [] -> [||]
    | array :: rest when length array = 0 -> from_first_element rest
    | array :: _ as arrays ->
      copy_into (make_or_refuse "Array.concat" (measure 0 arrays) array.(0)) 0 arrays
  in
  from_first_element arrays

let append first second = concat [ first; second ]

let fill array start count x =
  if not (Raw.within (length array) start count) then invalid_arg "Array.fill";
  for i = start to start + count - 1 do
    array.(i) <- x
  done

let blit source start target target_start count =
  if not (Raw.within (length source) start count && Raw.within (length target) target_start count)
  then invalid_arg "Array.blit"
  else if count > 0 then Raw.blit_array source start target target_start count

(* Iterating *)

let iteri f array =
  for i = 0 to length array - 1 do
    f i array.(i)
  done

let iter f array = iteri (fun _ x -> f x) array
let map f array = init (length array) (fun i -> f array.(i))
let mapi f array = init (length array) (fun i -> f i array.(i))

let fold_left f initial array =
  let rec loop result i = if i < length array then loop (f result array.(i)) (i + 1) else result in
  loop initial 0

let fold_right f array initial =
  let rec loop result i = if i >= 0 then loop (f array.(i) result) (i - 1) else result in
  loop initial (length array - 1)

let fold_left_map f initial array =
  let rec loop mapped state i =
    if i = length array then (state, mapped)
    else
      let state, y = f state array.(i) in
      let mapped = if i = 0 then make (length array) y else mapped in
      mapped.(i) <- y;
      loop mapped state (i + 1)
  in
  loop [||] initial 0

(* Searching *)

let exists_index test count =
  let rec loop i = i < count && (test i || loop (i + 1)) in
  loop 0

let exists test array = exists_index (fun i -> test array.(i)) (length array)
let for_all test array = not (exists (fun x -> not (test x)) array)
let mem wanted array = exists (fun x -> Structural.same x wanted) array
let memq wanted array = exists (fun x -> x == wanted) array

let find_map f array =
  let rec loop i =
    if i = length array then None
    else
      match f array.(i) with
      | None -> loop (i + 1)
      | found -> found
  in
  loop 0

let find_opt test array = find_map (fun x -> if test x then Some x else None) array

(* Two arrays of one length *)

let common_length complaint xs ys =
  if length xs = length ys then length xs else invalid_arg complaint

let iter2 f xs ys =
  for i = 0 to common_length "Array.iter2: arrays must have the same length" xs ys - 1 do
    f xs.(i) ys.(i)
  done

let map2 f xs ys =
  let count = common_length "Array.map2: arrays must have the same length" xs ys in
  init count (fun i -> f xs.(i) ys.(i))

let for_all2 test xs ys =
  not (exists_index (fun i -> not (test xs.(i) ys.(i))) (common_length "Array.for_all2" xs ys))

let exists2 test xs ys =
  exists_index (fun i -> test xs.(i) ys.(i)) (common_length "Array.exists2" xs ys)

let split pairs = (map fst pairs, map snd pairs)
let combine xs ys = init (common_length "Array.combine" xs ys) (fun i -> (xs.(i), ys.(i)))

(* Sorting *)

let sort order array = Array_sort.heap_sort order array
let stable_sort order array = Array_sort.merge_sort order array
let fast_sort = stable_sort

(* Lists and sequences *)

let to_list array = fold_right (fun x list -> x :: list) array []

let of_list = function
  | [] -> [||]
  | first :: _ as list ->
    let array = Raw.make_array (List.length list) first in
    List.iteri (fun i x -> array.(i) <- x) list;
    array

let to_seq array = Indexed.to_seq (fun () -> length array) (fun i -> array.(i))
let to_seqi array = Indexed.to_seq (fun () -> length array) (fun i -> (i, array.(i)))
let of_seq seq = of_list (List.of_seq seq)

(* Older names *)

let create = make
let make_float = create_float
let create_matrix = make_matrix
