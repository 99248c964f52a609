(** The sorts behind [Array]. They compare the same pairs, in the same order, as OCaml's, so that
    even [heap_sort] leaves equal elements where OCaml does. *)

val heap_sort : ('a -> 'a -> int) -> 'a array -> unit
val merge_sort : ('a -> 'a -> int) -> 'a array -> unit
