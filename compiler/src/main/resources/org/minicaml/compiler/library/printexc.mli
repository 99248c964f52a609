(** Exceptions as text. *)

type t = exn

(** Shows the constructor, and those of its arguments that are numbers or strings. *)
val to_string : exn -> string
