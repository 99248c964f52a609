external opaque_identity : 'a -> 'a = "%opaque"

external argument_count : unit -> int = "sys_argument_count"
external argument : int -> string = "sys_argument"
external microseconds : unit -> int = "sys_microseconds"

let argv = Array.init (argument_count ()) argument

let time () =
  let now = microseconds () in
  let origin : int = Cell.get_or_create Cell.clock_origin (fun () -> now) in
  float_of_int (now - origin) /. 1e6

let word_size = 64
let int_size = 63
let big_endian = false
let max_string_length = 0x1ff_ffff_ffff_fff7
let max_array_length = 0x3f_ffff_ffff_ffff
let max_floatarray_length = max_array_length
