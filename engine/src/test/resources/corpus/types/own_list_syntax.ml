module Words = struct
  type t = [] | ( :: ) of string * t
end

let rec join : Words.t -> string = function
  | [] -> ""
  | [last] -> last
  | word :: rest -> word ^ " " ^ join rest

let () = print_endline (join ["one"; "two"; "three"])
let () = print_endline (string_of_int (List.length [1; 2]))
