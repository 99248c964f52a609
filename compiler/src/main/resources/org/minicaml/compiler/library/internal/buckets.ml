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
}

let with_capacity guess seed =
  let rec round_up capacity =
    if capacity >= guess || capacity > Sys.max_array_length / 2 then capacity
    else round_up (2 * capacity)
  in
  let first_capacity = round_up 16 in
  { size = 0; chains = Raw.make_array first_capacity End; seed; first_capacity }

let length table = table.size

let restart table capacity =
  table.chains <- Raw.make_array capacity End;
  table.size <- 0

let clear table = if table.size > 0 then restart table (Array.length table.chains)
let reset table = restart table table.first_capacity

let rec copy_chain = function
  | End -> End
  | Binding { key; value; next } -> Binding { key; value; next = copy_chain next }

let copy table =
  let chains = Raw.make_array (Array.length table.chains) End in
  for slot = 0 to Array.length chains - 1 do
    chains.(slot) <- copy_chain table.chains.(slot)
  done;
  { table with chains }

(* Makes [chain] follow [previous], or begin its slot if [previous] is [End]. *)
let link chains slot previous chain =
  match previous with
  | End -> chains.(slot) <- chain
  | Binding binding -> binding.next <- chain

(* Drops the binding between [previous] and [next]. *)
let unlink table slot previous next =
  table.size <- table.size - 1;
  link table.chains slot previous next

(* Copies the bindings and leaves the old chains alone. So a traversal that holds them is not
   disturbed, and the table is whole if a limit ends the evaluation halfway. Each chain is copied
   from its end, since a binding goes to the front of its new one. *)
let rehash table capacity hash =
  let old_chains = table.chains and chains = Raw.make_array capacity End in
  let rec copy_bindings = function
    | End -> ()
    | Binding { key; value; next } ->
      if next != End then copy_bindings next;
      let slot = hash table.seed key land (capacity - 1) in
      chains.(slot) <- Binding { key; value; next = chains.(slot) }
  in
  for slot = Array.length old_chains - 1 downto 0 do
    copy_bindings old_chains.(slot)
  done;
  table.chains <- chains

(* Traversing *)

let fold f table initial =
  let chains = table.chains in
  let rec loop result slot = function
    | Binding { key; value; next } -> loop (f key value result) slot next
    | End -> if slot = Array.length chains then result else loop result (slot + 1) chains.(slot)
  in
  loop initial 0 End

let iter f table = fold (fun key value () -> f key value) table ()

let filter_map_inplace f table =
  let chains = table.chains in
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
  let chains = table.chains in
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
