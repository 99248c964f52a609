(** Standard input. All but [some_bytes] raise [End_of_file] if too little is left. *)

val byte : unit -> int
val binary_int : unit -> int
val line : unit -> string
val string : int -> string
val all_bytes : bytes -> int -> int -> unit

(** Fills a range as far as the end of a line, and gives the number of bytes that it read. *)
val some_bytes : bytes -> int -> int -> int
