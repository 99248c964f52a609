(** Exact decimal numbers, for money. A decimal is an integer and a scale, the number of digits
    after the point: 1.50 has scale 2. [=], [compare] and [Hashtbl.hash] are numeric, so
    1.50 equals 1.5. Nothing is rounded unless a function takes a {!rounding}. *)

(** A [java.math.BigDecimal] to the host. *)
type t

(** Malformed text, an inexact conversion, or a number of over 10,000 digits or with a scale
    beyond 10,000 either way. *)
exception Error of string

type rounding =
  | Up  (** Away from zero. *)
  | Down  (** Toward zero. *)
  | Ceiling
  | Floor
  | Half_up  (** To the nearest, and a tie away from zero, as taught at school. *)
  | Half_down
  | Half_even  (** To the nearest, and a tie to the even neighbour, as banks do. *)

val zero : t
val one : t

(** Reads such as ["19.99"], ["-5"] or ["1.2e-3"], and keeps the scale. *)
val of_string : string -> t

val of_string_opt : string -> t option

(** All the digits of the scale, and no exponent. *)
external to_string : t -> string = "decimal_print"

external of_int : int -> t = "decimal_of_int"

(** Raises [Error] unless the number is whole and fits. *)
val to_int : t -> int

val to_int_opt : t -> int option

(** The shortest decimal that reads back as the float: [of_float 0.1] is 0.1. *)
val of_float : float -> t

(** The nearest float. *)
external to_float : t -> float = "decimal_to_float"

(** The result has the larger of the two scales. *)
val add : t -> t -> t

val sub : t -> t -> t

(** The result has the sum of the two scales. *)
val mul : t -> t -> t

(** [div ~scale:2 Half_up a b] is [a] over [b], to two places. Raises [Division_by_zero]. *)
val div : scale:int -> rounding -> t -> t -> t

(** What is left of a division toward zero. It has the sign of the dividend. *)
val rem : t -> t -> t

(** Raises [Invalid_argument] if the exponent is negative. *)
val pow : t -> int -> t

val neg : t -> t
val abs : t -> t
val sum : t list -> t

(** [round ~scale:2 Half_up x] has exactly two places. A negative scale rounds to tens and so on. *)
val round : scale:int -> rounding -> t -> t

(** [move_point x n] is [x] times ten to the power [n]: [move_point rate (-2)] is a percentage. *)
val move_point : t -> int -> t

(** Drops the zeros that end the fraction: 1.50 becomes 1.5. *)
val normalize : t -> t

external scale : t -> int = "decimal_scale"

(** -1, 0 or 1. *)
val sign : t -> int

val is_zero : t -> bool
external compare : t -> t -> int = "decimal_compare"
val equal : t -> t -> bool
val min : t -> t -> t
val max : t -> t -> t

(** Operators, for a local open: [Decimal.Infix.(price * quantity - discount)]. *)
module Infix : sig
  val ( + ) : t -> t -> t
  val ( - ) : t -> t -> t
  val ( * ) : t -> t -> t
  val ( ~- ) : t -> t
end
