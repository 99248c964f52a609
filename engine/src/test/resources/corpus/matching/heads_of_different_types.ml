(* A polymorphic field can be matched at several types, where there is never a value. *)
type anything = { items : 'a. 'a list }

let classify = function
  | { items = [ 3 ] } -> "int"
  | { items = [ "" ] } -> "string"
  | { items = [ 'a' .. 'z' ] } -> "char"
  | { items = [ None ] } -> "option"
  | { items = [ `Tag 1. ] } -> "tag"
  | { items = _ } -> "empty"

let () = print_endline (classify { items = [] }) (* expect: empty *)
