(** Characters, which are bytes. *)

type t = char

external code : char -> int = "%identity"
external equal : t -> t -> bool = "%equal"

val chr : int -> char

(** Keeps the low eight bits. *)
val unsafe_chr : int -> char

(** The difference of the codes. *)
val compare : t -> t -> int

val escaped : char -> string
val lowercase_ascii : char -> char
val uppercase_ascii : char -> char

(** {1 Older functions, which take a byte as Latin-1} *)

val lowercase : char -> char
val uppercase : char -> char
