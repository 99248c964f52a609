(** The script's side of its host. [Host.get "name"] and [Host.field "name" value] are no functions:
    the type checker gives each use its own type. *)

(** A host function failed, with this message. *)
exception Error of string
