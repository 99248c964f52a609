(** [exit] and [at_exit]. *)

val register : (unit -> unit) -> unit

(** Runs each registered action once, the latest first. *)
val run_actions : unit -> unit

val exit : int -> 'a
