type t = exn

let show_argument argument =
  let open Value in
  if is_int argument then string_of_int (to_int argument)
  else if tag argument = string_tag then "\"" ^ String.escaped (to_string argument) ^ "\""
  else if tag argument = float_tag then string_of_float (to_float argument)
  else "_"

let show exn arguments =
  let name = Value.exception_name (Value.of_any exn) in
  if arguments = [] then name else name ^ "(" ^ String.concat ", " arguments ^ ")"

let arguments exn =
  let block = Value.of_any exn in
  let argument i = show_argument (Value.field block (Value.first_argument + i)) in
  List.init (Value.length block - Value.first_argument) argument

let located (file, line, column) width complaint =
  let columns = string_of_int column ^ "-" ^ string_of_int (column + width) in
  "File \"" ^ file ^ "\", line " ^ string_of_int line ^ ", characters " ^ columns ^ ": " ^ complaint

(* The host's exception is kept after the message. *)
let is_host_error exn = Value.exception_number (Value.of_any exn) = -13

let rec to_string = function
  | Out_of_memory -> "Out of memory"
  | Stack_overflow -> "Stack overflow"
  | Match_failure place -> located place 5 "Pattern matching failed"
  | Assert_failure place -> located place 6 "Assertion failed"
  | Undefined_recursive_module place -> located place 6 "Undefined recursive module"
  | Fun.Finally_raised cause -> "Fun.Finally_raised: " ^ to_string cause
  | exn when is_host_error exn -> show exn [ List.hd (arguments exn) ]
  | exn -> show exn (arguments exn)
