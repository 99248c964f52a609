type number = [ `Int of int | `Float of float ]
type value = [ number | `Text of string | `List of value list ]

let show_number = function `Int n -> string_of_int n | `Float x -> string_of_float x

let rec show : value -> string = function
  | #number as n -> show_number n
  | `Text s -> s
  | `List values -> "[" ^ String.concat " " (List.map show values) ^ "]"

let numbers : number list = [`Int 1; `Float 2.5]
let () = print_endline (show (`List (`Text "n" :: (numbers :> value list))))

let rename = function `Old -> `New | other -> other
let () = Printf.printf "%b %b\n" (rename `Old = `New) (rename `Kept = `Kept)
