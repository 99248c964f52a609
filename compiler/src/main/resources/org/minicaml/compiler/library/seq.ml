type 'a t = unit -> 'a node
and +'a node = Nil | Cons of 'a * 'a t

let empty () = Nil
let return x () = Cons (x, empty)
let cons x rest () = Cons (x, rest)

let rec append first second () =
  match first () with
  | Nil -> second ()
  | Cons (x, rest) -> Cons (x, fun () -> append rest second ())

let map f seq =
  let rec next seq =
    match seq () with
    | Nil -> Nil
    | Cons (x, rest) -> Cons (f x, fun () -> next rest)
  in
  fun () -> next seq

let filter test seq =
  let rec next seq =
    match seq () with
    | Nil -> Nil
    | Cons (x, rest) -> if test x then Cons (x, fun () -> next rest) else next rest
  in
  fun () -> next seq

let filter_map f seq =
  let rec next seq =
    match seq () with
    | Nil -> Nil
    | Cons (x, rest) -> (
      match f x with
      | None -> next rest
      | Some y -> Cons (y, fun () -> next rest))
  in
  fun () -> next seq

let flat_map f seq =
  let rec next_outer outer =
    match outer () with
    | Nil -> Nil
    | Cons (x, outer) -> next_inner (f x) outer
  and next_inner inner outer =
    match inner () with
    | Nil -> next_outer outer
    | Cons (y, inner) -> Cons (y, fun () -> next_inner inner outer)
  in
  fun () -> next_outer seq

let concat_map = flat_map
let concat seqs = flat_map (fun seq -> seq) seqs

let fold_left f initial seq =
  let rec loop result seq =
    match seq () with
    | Nil -> result
    | Cons (x, rest) -> loop (f result x) rest
  in
  loop initial seq

let iter f seq = fold_left (fun () x -> f x) () seq

let unfold step initial =
  let rec next state =
    match step state with
    | None -> Nil
    | Some (x, state) -> Cons (x, fun () -> next state)
  in
  fun () -> next initial
