type 'a t = { mutable items : 'a list; mutable length : int }

exception Empty

let create () = { items = []; length = 0 }

let push x stack =
  stack.items <- x :: stack.items;
  stack.length <- stack.length + 1

let top stack =
  match stack.items with
  | [] -> raise Empty
  | x :: _ -> x

let pop stack =
  match stack.items with
  | [] -> raise Empty
  | x :: rest ->
    stack.items <- rest;
    stack.length <- stack.length - 1;
    x

let is_empty stack = stack.items == []
let top_opt stack = if is_empty stack then None else Some (top stack)
let pop_opt stack = if is_empty stack then None else Some (pop stack)

let clear stack =
  stack.items <- [];
  stack.length <- 0

let copy { items; length } = { items; length }
let length stack = stack.length
let iter f stack = List.iter f stack.items
let fold f initial stack = List.fold_left f initial stack.items
let to_seq stack = List.to_seq stack.items
let add_seq stack seq = Seq.iter (fun x -> push x stack) seq

let of_seq seq =
  let stack = create () in
  add_seq stack seq;
  stack
