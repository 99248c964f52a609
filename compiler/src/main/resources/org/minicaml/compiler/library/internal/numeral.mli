(** Numbers to and from text. *)

val of_int : int -> string
val of_float : float -> string

(** Adds a point to a numeral that would otherwise be read as an integer. *)
val with_point : string -> string

val to_int : string -> int option
