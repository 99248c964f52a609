(* A function that takes a function wraps a local loop, so that inlining the wrapper specialises
   the loop. No list is built by mutation, since a continuation may resume any call twice. *)

type 'a t = 'a list = [] | ( :: ) of 'a * 'a list

let length list =
  let rec count n = function
    | [] -> n
    | _ :: rest -> count (n + 1) rest
  in
  count 0 list

let rec compare_lengths xs ys =
  match (xs, ys) with
  | [], [] -> 0
  | [], _ -> -1
  | _, [] -> 1
  | _ :: xs, _ :: ys -> compare_lengths xs ys

let rec compare_length_with list n =
  match list with
  | [] -> compare 0 n
  | _ :: rest -> if n <= 0 then 1 else compare_length_with rest (n - 1)

let cons x list = x :: list

let hd = function
  | [] -> failwith "hd"
  | x :: _ -> x

let tl = function
  | [] -> failwith "tl"
  | _ :: rest -> rest

let from_index list n =
  let rec drop n = function
    | _ :: rest when n > 0 -> drop (n - 1) rest
    | rest -> rest
  in
  if n < 0 then invalid_arg "List.nth" else drop n list

let nth list n =
  match from_index list n with
  | [] -> failwith "nth"
  | x :: _ -> x

let nth_opt list n =
  match from_index list n with
  | [] -> None
  | x :: _ -> Some x

let rec rev_append list tail =
  match list with
  | [] -> tail
  | x :: rest -> rev_append rest (x :: tail)

let rev list = rev_append list []

let init length f =
  let rec from i =
    if i = length then []
    else
      let x = f i in
      x :: from (i + 1)
  in
  if length < 0 then invalid_arg "List.init" else from 0

let append = ( @ )

let rec concat = function
  | [] -> []
  | list :: rest -> list @ concat rest

let flatten = concat

(* Iterating *)

let iter f list =
  let rec loop = function
    | [] -> ()
    | x :: rest ->
      f x;
      loop rest
  in
  loop list

let iteri f list =
  let rec loop i = function
    | [] -> ()
    | x :: rest ->
      f i x;
      loop (i + 1) rest
  in
  loop 0 list

let map f list =
  let rec build = function
    | [] -> []
    | x :: rest ->
      let y = f x in
      y :: build rest
  in
  build list

let mapi f list =
  let rec build i = function
    | [] -> []
    | x :: rest ->
      let y = f i x in
      y :: build (i + 1) rest
  in
  build 0 list

let fold_left f initial list =
  let rec loop result = function
    | [] -> result
    | x :: rest -> loop (f result x) rest
  in
  loop initial list

let fold_right f list initial =
  let rec fold = function
    | [] -> initial
    | x :: rest -> f x (fold rest)
  in
  fold list

let rev_map f list = fold_left (fun mapped x -> f x :: mapped) [] list

let filter_map f list =
  let rec build = function
    | [] -> []
    | x :: rest -> (
      match f x with
      | None -> build rest
      | Some y -> y :: build rest)
  in
  build list

let concat_map f list = rev (fold_left (fun mapped x -> rev_append (f x) mapped) [] list)

let fold_left_map f initial list =
  let rec loop state mapped = function
    | [] -> (state, rev mapped)
    | x :: rest ->
      let state, y = f state x in
      loop state (y :: mapped) rest
  in
  loop initial [] list

(* Two lists *)

let equal same xs ys =
  let rec loop xs ys =
    match (xs, ys) with
    | [], [] -> true
    | x :: xs, y :: ys -> same x y && loop xs ys
    | _ -> false
  in
  loop xs ys

let fold_pairs name f initial xs ys =
  let rec loop result xs ys =
    match (xs, ys) with
    | [], [] -> result
    | x :: xs, y :: ys -> loop (f result x y) xs ys
    | _ -> invalid_arg name
  in
  loop initial xs ys

let map_pairs name f xs ys =
  let rec build xs ys =
    match (xs, ys) with
    | [], [] -> []
    | x :: xs, y :: ys ->
      let z = f x y in
      z :: build xs ys
    | _ -> invalid_arg name
  in
  build xs ys

let exists_pair name test xs ys =
  let rec loop xs ys =
    match (xs, ys) with
    | [], [] -> false
    | x :: xs, y :: ys -> test x y || loop xs ys
    | _ -> invalid_arg name
  in
  loop xs ys

let iter2 f xs ys = fold_pairs "List.iter2" (fun () x y -> f x y) () xs ys
let map2 f xs ys = map_pairs "List.map2" f xs ys
let rev_map2 f xs ys = fold_pairs "List.rev_map2" (fun mapped x y -> f x y :: mapped) [] xs ys
let fold_left2 f initial xs ys = fold_pairs "List.fold_left2" f initial xs ys

let fold_right2 f xs ys initial =
  let rec fold xs ys =
    match (xs, ys) with
    | [], [] -> initial
    | x :: xs, y :: ys -> f x y (fold xs ys)
    | _ -> invalid_arg "List.fold_right2"
  in
  fold xs ys

let for_all2 test xs ys = not (exists_pair "List.for_all2" (fun x y -> not (test x y)) xs ys)
let exists2 test xs ys = exists_pair "List.exists2" test xs ys
let split pairs = (map fst pairs, map snd pairs)
let combine xs ys = map_pairs "List.combine" (fun x y -> (x, y)) xs ys

(* Searching *)

(* The list from the first element that passes the test. *)
let seek test list =
  let rec loop = function
    | x :: rest when not (test x) -> loop rest
    | found -> found
  in
  loop list

let exists test list =
  let rec loop = function
    | [] -> false
    | x :: rest -> test x || loop rest
  in
  loop list

let for_all test list =
  let rec loop = function
    | [] -> true
    | x :: rest -> test x && loop rest
  in
  loop list

let mem wanted list = exists (fun x -> Structural.same x wanted) list
let memq wanted list = exists (fun x -> x == wanted) list

let find test list =
  match seek test list with
  | [] -> raise Not_found
  | x :: _ -> x

let find_opt test list =
  match seek test list with
  | [] -> None
  | x :: _ -> Some x

let find_map f list =
  let rec loop = function
    | [] -> None
    | x :: rest -> (
      match f x with
      | None -> loop rest
      | found -> found)
  in
  loop list

let filter test list =
  let rec build = function
    | [] -> []
    | x :: rest -> if test x then x :: build rest else build rest
  in
  build list

let find_all = filter

let filteri test list =
  let rec build i = function
    | [] -> []
    | x :: rest -> if test i x then x :: build (i + 1) rest else build (i + 1) rest
  in
  build 0 list

let partition test list =
  let rec loop passed failed = function
    | [] -> (rev passed, rev failed)
    | x :: rest -> if test x then loop (x :: passed) failed rest else loop passed (x :: failed) rest
  in
  loop [] [] list

let partition_map f list =
  let rec loop lefts rights = function
    | [] -> (rev lefts, rev rights)
    | x :: rest -> (
      match f x with
      | Either.Left y -> loop (y :: lefts) rights rest
      | Either.Right y -> loop lefts (y :: rights) rest)
  in
  loop [] [] list

(* Association lists *)

let has_key key (candidate, _) = Structural.same candidate key
let has_very_key key (candidate, _) = candidate == key

let first_value = function
  | [] -> None
  | (_, value) :: _ -> Some value

let remove_first test list =
  let rec build = function
    | [] -> []
    | x :: rest -> if test x then rest else x :: build rest
  in
  build list

let assoc key pairs = snd (find (fun pair -> has_key key pair) pairs)
let assoc_opt key pairs = first_value (seek (fun pair -> has_key key pair) pairs)
let assq key pairs = snd (find (fun pair -> has_very_key key pair) pairs)
let assq_opt key pairs = first_value (seek (fun pair -> has_very_key key pair) pairs)
let mem_assoc key pairs = exists (fun pair -> has_key key pair) pairs
let mem_assq key pairs = exists (fun pair -> has_very_key key pair) pairs
let remove_assoc key pairs = remove_first (fun pair -> has_key key pair) pairs
let remove_assq key pairs = remove_first (fun pair -> has_very_key key pair) pairs

(* Sorting *)

let stable_sort order list = List_sort.stable order list
let sort = stable_sort
let fast_sort = stable_sort
let sort_uniq order list = List_sort.unique order list

let merge order xs ys =
  let rec build xs ys =
    match (xs, ys) with
    | [], rest | rest, [] -> rest
    | x :: more_xs, y :: more_ys ->
      if order x y <= 0 then x :: build more_xs ys else y :: build xs more_ys
  in
  build xs ys

let compare order xs ys =
  let rec loop xs ys =
    match (xs, ys) with
    | [], [] -> 0
    | [], _ -> -1
    | _, [] -> 1
    | x :: xs, y :: ys ->
      let sign = order x y in
      if sign <> 0 then sign else loop xs ys
  in
  loop xs ys

(* Sequences *)

let rec to_seq list () =
  match list with
  | [] -> Seq.Nil
  | x :: rest -> Seq.Cons (x, to_seq rest)

let rec of_seq seq =
  match seq () with
  | Seq.Nil -> []
  | Seq.Cons (x, rest) -> x :: of_seq rest
