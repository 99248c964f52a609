(** Booleans. *)

type t = bool = false | true

external not : bool -> bool = "%not"
external ( && ) : bool -> bool -> bool = "%and"
external ( || ) : bool -> bool -> bool = "%or"
external equal : bool -> bool -> bool = "%equal"
external compare : bool -> bool -> int = "%compare"
external to_int : bool -> int = "%identity"

val to_float : bool -> float
val to_string : bool -> string
