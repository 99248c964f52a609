(** Integers of up to 64 bits, to and from text. *)

(** [parse bits text] reads an integer literal. A decimal one must fit in [bits] with its sign; one
    with a prefix ([0x], [0o], [0b], [0u]) may use all the bits. *)
val parse : int -> string -> int64 option

val of_int64 : int64 -> string
