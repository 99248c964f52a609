(** Integers to and from text. *)

(** The number of decimal digits of an integer that is not positive. *)
val count_digits : int -> int

val of_int : int -> string
val to_int : string -> int option

(** The value of a hexadecimal digit, or [max_int]. *)
val digit_value : char -> int

(** The radix of a prefix such as [0x] at an index, or zero if there is none. *)
val prefix_radix : string -> int -> int
