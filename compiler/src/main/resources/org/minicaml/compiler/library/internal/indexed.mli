(** [to_seq length get] reads a collection by index, and asks for its length at each step. *)
val to_seq : (unit -> int) -> (int -> 'a) -> 'a Seq.t
