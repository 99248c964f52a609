(** JSON, as RFC 8259 defines it, nested at most 512 deep. *)

type t =
  | Null
  | Bool of bool
  | Number of string  (** The number as it was written, so that no digit is lost. *)
  | String of string
  | Array of t list
  | Object of (string * t) list  (** In the order written, repeated keys included. *)

(** Malformed text, with its line and column, or a value that is not of the kind asked for. *)
exception Error of string

(** Lines and columns count from 1, columns in code points. The offset counts bytes of UTF-8. *)
type syntax_error = { line : int; column : int; offset : int; reason : string }

(** Reads UTF-8 or UTF-16, with or without a byte-order mark. Half a surrogate pair is refused. *)
val of_string : string -> t

val of_string_opt : string -> t option
val parse : string -> (t, syntax_error) result

(** Writes no spaces. Raises [Error] on a [Number] that is none or a string that is not UTF-8. *)
val to_string : t -> string

(** Writes one member or element a line, indented by two spaces. *)
val to_pretty_string : t -> string

(** The value of a key in an object; of a repeated key, the last. *)
val member : string -> t -> t

(** [None] if the object lacks the key or its value is null. *)
val member_opt : string -> t -> t option

(** [path ["customer"; "name"] order] takes one member after another. *)
val path : string list -> t -> t

(** An element of an array, counted from 0. *)
val index : int -> t -> t

val keys : t -> string list

(** The object with a key set: in its place if it was there, or else at the end. *)
val set : string -> t -> t -> t

val remove : string -> t -> t
val as_bool : t -> bool
val as_string : t -> string

(** Any whole number that fits, such as [3], [3.0] or [3e2]. *)
val as_int : t -> int

(** The nearest float. *)
val as_float : t -> float

val as_decimal : t -> Decimal.t
val as_list : t -> t list
val as_object : t -> (string * t) list

(** [as_option as_int json] is [None] for null. *)
val as_option : (t -> 'a) -> t -> 'a option

val of_int : int -> t

(** With the fewest digits that read back the same. Raises [Error] unless the float is finite. *)
val of_float : float -> t

val of_decimal : Decimal.t -> t
val of_list : ('a -> t) -> 'a list -> t
val of_option : ('a -> t) -> 'a option -> t
