type shape = Dot | Blank | Circle of float | Box of { width : int; mutable height : int }

let shape = function
  | Dot | Blank -> "flat"
  | Circle (0. | 1.) -> "small"
  | Circle _ -> "circle"
  | Box { width = 1; height } -> string_of_int height
  | Box box -> box.height <- 0; string_of_int (box.width + box.height)

let letter = function
  | 'a' | 'e' -> 'v' | 'a' .. 'z' -> 'l' | '0' .. '9' | '_' -> 'd' | '\128' .. '\255' -> 'h' | _ -> '?'

let word = function
  | "" -> 0 | "one" -> 1 | "two" -> 2 | "six" -> 6 | "ten" -> 10 | "bar" -> 11 | "baz" -> 12
  | "foo" -> 13 | "qux" -> 14 | "three" -> 3 | _ -> -1

let array = function [||] -> 0. | [| x |] -> x | [| 1.; y |] -> y | _ -> -1.
let wide = function 0L, _ -> "zero" | _, -1l -> "minus" | _ -> "other"
let tag = function `A -> 1 | `B n -> n | `C (a, b) -> a + b | _ -> 0
let line texts = print_endline (String.concat " " texts)

let () =
  line (List.map shape [ Blank; Circle (-0.); Circle nan; Box { width = 1; height = 5 }; Box { width = 2; height = 5 } ]);
  line [ String.map letter "abe9_Z\200" ];
  line (List.map (fun w -> string_of_int (word w)) [ ""; "ten"; "bar"; "qux"; "three"; "tee"; "zzz" ]);
  line (List.map (fun a -> string_of_float (array a)) [ [||]; [| 2. |]; [| 1.; 3. |]; [| 2.; 3. |] ]);
  line (List.map wide [ (0L, 0l); (1L, -1l); (Int64.min_int, 1l) ]);
  line (List.map (fun t -> string_of_int (tag t)) [ `A; `B 4; `C (2, 3); `D; `E 1 ])
