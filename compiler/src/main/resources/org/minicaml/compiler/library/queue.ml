type 'a chain = End | Link of { item : 'a; mutable next : 'a chain }
type 'a t = { mutable length : int; mutable oldest : 'a chain; mutable newest : 'a chain }

exception Empty

let create () = { length = 0; oldest = End; newest = End }
let length queue = queue.length
let is_empty queue = queue.length = 0

let clear queue =
  queue.length <- 0;
  queue.oldest <- End;
  queue.newest <- End

(* Appends the [count] links from [first] to [last]. *)
let attach queue count first last =
  let previous = queue.newest in
  queue.length <- queue.length + count;
  queue.newest <- last;
  match previous with
  | End -> queue.oldest <- first
  | Link link -> link.next <- first

let add item queue =
  let link = Link { item; next = End } in
  attach queue 1 link link

let peek queue =
  match queue.oldest with
  | End -> raise Empty
  | Link { item; _ } -> item

let take queue =
  match queue.oldest with
  | End -> raise Empty
  | Link { item; next } ->
    queue.length <- queue.length - 1;
    queue.oldest <- next;
    if next == End then queue.newest <- End;
    item

let push = add
let top = peek
let pop = take
let peek_opt queue = if is_empty queue then None else Some (peek queue)
let take_opt queue = if is_empty queue then None else Some (take queue)

let fold f initial queue =
  let rec loop result = function
    | End -> result
    | Link { item; next } -> loop (f result item) next
  in
  loop initial queue.oldest

let iter f queue = fold (fun () item -> f item) () queue

let copy queue =
  let copy = create () in
  iter (fun item -> add item copy) queue;
  copy

let transfer source target =
  if not (is_empty source) then begin
    attach target source.length source.oldest source.newest;
    clear source
  end

let to_seq queue =
  let rec from chain () =
    match chain with
    | End -> Seq.Nil
    | Link { item; next } -> Seq.Cons (item, from next)
  in
  from queue.oldest

let add_seq queue seq = Seq.iter (fun item -> add item queue) seq

let of_seq seq =
  let queue = create () in
  add_seq queue seq;
  queue
