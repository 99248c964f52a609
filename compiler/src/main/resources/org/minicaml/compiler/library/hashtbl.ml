(* What hashes and compares keys is here, in a functor, so each kind of table has its own code. The
   rest is in Buckets. *)

open Buckets

type statistics = {
  num_bindings : int;
  num_buckets : int;
  max_bucket_length : int;
  bucket_histogram : int array;
}

module type HashedType = sig
  type t

  val equal : t -> t -> bool
  val hash : t -> int
end

module type SeededHashedType = sig
  type t

  val equal : t -> t -> bool
  val hash : int -> t -> int
end

module type S = sig
  type key
  type !'a t

  val create : int -> 'a t
  val clear : 'a t -> unit
  val reset : 'a t -> unit
  val copy : 'a t -> 'a t
  val add : 'a t -> key -> 'a -> unit
  val remove : 'a t -> key -> unit
  val find : 'a t -> key -> 'a
  val find_opt : 'a t -> key -> 'a option
  val find_all : 'a t -> key -> 'a list
  val replace : 'a t -> key -> 'a -> unit
  val mem : 'a t -> key -> bool
  val iter : (key -> 'a -> unit) -> 'a t -> unit
  val filter_map_inplace : (key -> 'a -> 'a option) -> 'a t -> unit
  val fold : (key -> 'a -> 'b -> 'b) -> 'a t -> 'b -> 'b
  val length : 'a t -> int
  val stats : 'a t -> statistics
  val to_seq : 'a t -> (key * 'a) Seq.t
  val to_seq_keys : 'a t -> key Seq.t
  val to_seq_values : 'a t -> 'a Seq.t
  val add_seq : 'a t -> (key * 'a) Seq.t -> unit
  val replace_seq : 'a t -> (key * 'a) Seq.t -> unit
  val of_seq : (key * 'a) Seq.t -> 'a t
end

module type SeededS = sig
  type key
  type !'a t

  val create : ?random:bool -> int -> 'a t
  val clear : 'a t -> unit
  val reset : 'a t -> unit
  val copy : 'a t -> 'a t
  val add : 'a t -> key -> 'a -> unit
  val remove : 'a t -> key -> unit
  val find : 'a t -> key -> 'a
  val find_opt : 'a t -> key -> 'a option
  val find_all : 'a t -> key -> 'a list
  val replace : 'a t -> key -> 'a -> unit
  val mem : 'a t -> key -> bool
  val iter : (key -> 'a -> unit) -> 'a t -> unit
  val filter_map_inplace : (key -> 'a -> 'a option) -> 'a t -> unit
  val fold : (key -> 'a -> 'b -> 'b) -> 'a t -> 'b -> 'b
  val length : 'a t -> int
  val stats : 'a t -> statistics
  val to_seq : 'a t -> (key * 'a) Seq.t
  val to_seq_keys : 'a t -> key Seq.t
  val to_seq_values : 'a t -> 'a Seq.t
  val add_seq : 'a t -> (key * 'a) Seq.t -> unit
  val replace_seq : 'a t -> (key * 'a) Seq.t -> unit
  val of_seq : (key * 'a) Seq.t -> 'a t
end

external entropy : unit -> int = "sys_entropy"

let hash value = Hashing.seeded 0 value
let seeded_hash seed value = Hashing.seeded seed value
let hash_param meaningful total value = Hashing.bounded meaningful total 0 value
let seeded_hash_param meaningful total seed value = Hashing.bounded meaningful total seed value
let randomize () = Cell.set Cell.hash_seeds (Some ())
let is_randomized () = Cell.get Cell.hash_seeds != (None : unit option)

let choose_seed random default =
  let random =
    match random with
    | Some random -> random
    | None -> is_randomized ()
  in
  if random then entropy () land 0x3fff_ffff else default

module type Key = sig
  type 'a t

  val equal : 'a t -> 'a t -> bool
  val hash : int -> 'a t -> int
end

module Keyed (Key : Key) = struct
  include Buckets

  let create ?random guess = with_capacity guess (choose_seed random 0)
  let slot table key = Key.hash table.seed key land (Array.length table.chains - 1)

  (* The chain from the first binding of [wanted]. *)
  let rec seek wanted = function
    | Binding { key; next; _ } when not (Key.equal wanted key) -> seek wanted next
    | found -> found

  let locate table key =
    let slot = slot table key in
    seek key table.chains.(slot)

  let mem table key = locate table key != End

  let find table key =
    match locate table key with
    | End -> raise Not_found
    | Binding { value; _ } -> value

  let find_opt table key =
    match locate table key with
    | End -> None
    | Binding { value; _ } -> Some value

  let find_all table key =
    let rec collect = function
      | End -> []
      | Binding { value; next; _ } -> value :: collect (seek key next)
    in
    collect (locate table key)

  let grow table = rehash table (2 * Array.length table.chains) Key.hash

  let insert table slot key value =
    table.chains.(slot) <- Binding { key; value; next = table.chains.(slot) };
    table.size <- table.size + 1;
    if table.size > 2 * Array.length table.chains then grow table

  let add table key value = insert table (slot table key) key value

  let replace table key value =
    let slot = slot table key in
    match seek key table.chains.(slot) with
    | End -> insert table slot key value
    | Binding binding ->
      if binding.key != key then binding.key <- key;
      binding.value <- value

  let remove table wanted =
    let slot = slot table wanted in
    let rec search previous = function
      | End -> ()
      | Binding { key; next; _ } as binding ->
        if Key.equal key wanted then unlink table slot previous next else search binding next
    in
    search End table.chains.(slot)

  let add_seq table seq = Seq.iter (fun (key, value) -> add table key value) seq
  let replace_seq table seq = Seq.iter (fun (key, value) -> replace table key value) seq

  let of_seq seq =
    let table = create 0 in
    replace_seq table seq;
    table

  let stats table =
    let lengths = Array.map chain_length table.chains in
    let longest = Array.fold_left max 0 lengths in
    let histogram = Array.make (longest + 1) 0 in
    Array.iter (fun length -> histogram.(length) <- histogram.(length) + 1) lengths;
    {
      num_bindings = table.size;
      num_buckets = Array.length lengths;
      max_bucket_length = longest;
      bucket_histogram = histogram;
    }
end

module MakeSeeded (H : SeededHashedType) = struct
  type key = H.t
  type 'a t = (key, 'a) table

  include Keyed (struct
    type 'a t = key

    let equal = H.equal
    let hash = H.hash
  end)
end

module Make (H : HashedType) = struct
  include MakeSeeded (struct
    type t = H.t

    let equal = H.equal
    let hash _ key = H.hash key
  end)

  let create guess = with_capacity guess 0
end

type ('a, 'b) t = ('a, 'b) table

include Keyed (struct
  type 'a t = 'a

  let equal a b = Structural.same a b
  let hash = seeded_hash
end)

let rebuild ?random table =
  let rebuilt = { table with seed = choose_seed random table.seed } in
  rehash rebuilt (Array.length table.chains) seeded_hash;
  rebuilt
