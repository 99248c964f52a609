(** Pseudo-random numbers, in the same sequence as under OCaml 4.13. They are not fit for secrets.
    The default state is that of [init 27182818]. A bound is never reached, except by [float]. *)

val init : int -> unit
val full_init : int array -> unit

(** Seeds the generator differently at each run. *)
val self_init : unit -> unit

(** Thirty bits. *)
val bits : unit -> int

(** The bound must be less than 2{^30}. *)
val int : int -> int

val full_int : int -> int
val int32 : int32 -> int32
val int64 : int64 -> int64
val float : float -> float
val bool : unit -> bool

(** Generators that are independent of the default one. *)
module State : sig
  type t

  val make : int array -> t
  val make_self_init : unit -> t
  val copy : t -> t
  val bits : t -> int
  val int : t -> int -> int
  val full_int : t -> int -> int
  val int32 : t -> int32 -> int32
  val int64 : t -> int64 -> int64
  val float : t -> float -> float
  val bool : t -> bool
end

val get_state : unit -> State.t
val set_state : State.t -> unit
