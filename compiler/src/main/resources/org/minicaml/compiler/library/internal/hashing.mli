(** The hash of a value of any type. It is OCaml's, so that tables keep their bindings in the same
    order: MurmurHash3 over the first few parts of the value, breadth first. *)

(** [bounded meaningful total seed value] stops after [meaningful] numbers and strings, or after
    [total] parts of any kind. *)
val bounded : int -> int -> int -> 'a -> int

(** [seeded seed value] is [bounded 10 100 seed value]. *)
val seeded : int -> 'a -> int
