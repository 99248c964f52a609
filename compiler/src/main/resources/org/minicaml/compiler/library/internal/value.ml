(* Values of any type, as the runtime's Layout describes them. *)

type t

external of_any : 'a -> t = "%identity"
external is_int : t -> bool = "%is_int"
external tag : t -> int = "%tag"
external length : t -> int = "%length"
external field : t -> int -> t = "%object_field"

(* Each of these is right only for the tag that it names. *)
external to_int : t -> int = "%identity"
external to_int32 : t -> int32 = "%identity"
external to_int64 : t -> int64 = "%identity"
external to_float : t -> float = "%identity"
external to_floats : t -> float array = "%identity"
external to_string : t -> string = "%identity"

let lazy_tag = 246
let closure_tag = 247
let exception_tag = 248
let int32_tag = 251
let string_tag = 252
let float_tag = 253
let floats_tag = 254
let int64_tag = 255
let decimal_tag = 256
let handle_tag = 257

(* An exception's fields are its constructor's number and name, then its arguments. *)
let exception_number exn = to_int (field exn 0)
let exception_name exn = to_string (field exn 1)
let first_argument = 2
