(** Floats to and from text. *)

val parse : string -> float option

(** [fixed places x] is [x] under the conversion [%.*f]. *)
val fixed : int -> float -> string

(** Twelve digits, as [string_of_float] gives them. *)
val general : float -> string

(** Adds a point to a numeral that would otherwise be read as an integer. *)
val with_point : string -> string
