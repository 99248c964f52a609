(* The chained tables behind Hashtbl, with the operations that compare no keys.

   The order of a traversal is OCaml's. It follows from these rules: the number of chains is a power
   of two, at least 16, and doubles when there are more than two bindings to each; a new binding
   goes first in its chain; and rehashing keeps the order within a chain. *)

type ('k, 'v) chain =
  | End
  | Binding of { mutable key : 'k; mutable value : 'v; mutable next : ('k, 'v) chain }

type ('k, 'v) table = {
  mutable size : int;
  mutable chains : ('k, 'v) chain array;
  seed : int;
  first_capacity : int;
  (* A traversal has begun, and may still hold the bindings: a continuation can resume it at any
     time. So the next rehash must copy them, where otherwise it only links them anew. *)
  mutable traversed : bool;
}

let with_capacity guess seed =
  let rec round_up capacity =
    if capacity >= guess || capacity > Sys.max_array_length / 2 then capacity
    else round_up (2 * capacity)
  in
  let first_capacity = round_up 16 in
  { size = 0; chains = Raw.make_array first_capacity End; seed; first_capacity; traversed = false }

let length table = table.size

let clear table =
  if table.size > 0 then begin
    table.size <- 0;
    Array.fill table.chains 0 (Array.length table.chains) End
  end

let reset table =
  if Array.length table.chains = table.first_capacity then clear table
  else begin
    table.size <- 0;
    table.chains <- Raw.make_array table.first_capacity End
  end

let rec copy_chain = function
  | End -> End
  | Binding { key; value; next } -> Binding { key; value; next = copy_chain next }

let copy table =
  let chains = Raw.make_array (Array.length table.chains) End in
  for slot = 0 to Array.length chains - 1 do
    chains.(slot) <- copy_chain table.chains.(slot)
  done;
  { table with chains; traversed = false }

(* Makes [chain] follow [previous], or begin its slot if [previous] is [End]. *)
let link chains slot previous chain =
  match previous with
  | End -> chains.(slot) <- chain
  | Binding binding -> binding.next <- chain

(* Drops the binding between [previous] and [next]. *)
let unlink table slot previous next =
  table.size <- table.size - 1;
  link table.chains slot previous next

(* Each old chain is moved from its end, since a binding goes to the front of its new one. *)
let rehash table capacity hash =
  let old_chains = if table.traversed then (copy table).chains else table.chains in
  let chains = Raw.make_array capacity End in
  let rec move = function
    | End -> ()
    | Binding binding as moved ->
      if binding.next != End then move binding.next;
      let slot = hash table.seed binding.key land (capacity - 1) in
      binding.next <- chains.(slot);
      chains.(slot) <- moved
  in
  table.chains <- chains;
  table.traversed <- false;
  for slot = Array.length old_chains - 1 downto 0 do
    move old_chains.(slot)
  done

(* Traversing *)

let begin_traversal table =
  table.traversed <- true;
  table.chains

let fold f table initial =
  let chains = begin_traversal table in
  let rec loop result slot = function
    | Binding { key; value; next } -> loop (f key value result) slot next
    | End -> if slot = Array.length chains then result else loop result (slot + 1) chains.(slot)
  in
  loop initial 0 End

let iter f table = fold (fun key value () -> f key value) table ()

let filter_map_inplace f table =
  let chains = begin_traversal table in
  let rec sift slot previous = function
    | End -> ()
    | Binding binding as current -> (
      let next = binding.next in
      match f binding.key binding.value with
      | Some value ->
        binding.value <- value;
        sift slot current next
      | None ->
        table.size <- table.size - 1;
        link chains slot previous next;
        sift slot previous next)
  in
  for slot = 0 to Array.length chains - 1 do
    sift slot End chains.(slot)
  done

let to_seq_with f table =
  let chains = begin_traversal table in
  let rec from slot = function
    | Binding { key; value; next } -> Seq.Cons (f key value, fun () -> from slot next)
    | End -> if slot = Array.length chains then Seq.Nil else from (slot + 1) chains.(slot)
  in
  fun () -> from 0 End

let to_seq table = to_seq_with (fun key value -> (key, value)) table
let to_seq_keys table = to_seq_with (fun key _ -> key) table
let to_seq_values table = to_seq_with (fun _ value -> value) table

let rec chain_length = function
  | End -> 0
  | Binding { next; _ } -> 1 + chain_length next
