(** The little that a script may know of the system. *)

external opaque_identity : 'a -> 'a = "%opaque"

(** The script's name and arguments, as the host gives them. *)
val argv : string array

(** Seconds on the host's clock since the first call. *)
val time : unit -> float

(** {1 Sizes, as under 64-bit OCaml. The memory limit comes long before these lengths} *)

val word_size : int
val int_size : int
val big_endian : bool
val max_string_length : int
val max_array_length : int
val max_floatarray_length : int
