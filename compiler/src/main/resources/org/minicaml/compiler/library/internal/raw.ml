(* The primitives that trust their operands. Callers check lengths and ranges first. *)

external string_length : string -> int = "%length"
external char_of_code : int -> char = "%identity"
external bits_of_float : float -> int64 = "%int64_bits_of_float"
external float_of_bits : int64 -> float = "%int64_float_of_bits"
external create_bytes : int -> bytes = "%bytes_create"
external blit_string : string -> int -> bytes -> int -> int -> unit = "%bytes_blit"
external blit_bytes : bytes -> int -> bytes -> int -> int -> unit = "%bytes_blit"
external make_array : int -> 'a -> 'a array = "%array_make"
external blit_array : 'a array -> int -> 'a array -> int -> int -> unit = "%array_blit"

(* Only for bytes that nothing else holds. A continuation is such a thing: bytes that were live
   during a call of the script's code must be copied instead. *)
external freeze : bytes -> string = "%bytes_freeze"

(* Views, to be read and not kept. *)
external as_string : bytes -> string = "%identity"
external as_bytes : string -> bytes = "%identity"

(* Whether [count] elements from [start] lie inside [length], without overflow. *)
let within length start count = start lor count >= 0 && start <= length - count
