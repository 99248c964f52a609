type t = bool = false | true

external not : bool -> bool = "%not"
external ( && ) : bool -> bool -> bool = "%and"
external ( || ) : bool -> bool -> bool = "%or"
external equal : bool -> bool -> bool = "%equal"
external compare : bool -> bool -> int = "%compare"
external to_int : bool -> int = "%identity"

let to_float truth = if truth then 1. else 0.
let to_string = string_of_bool
