(* heavy *)
let rec dive n = if n = 0 then [] else try Some n :: dive (n - 1) with Exit -> []
let () = print_endline (string_of_int (List.length (dive 1000))) (* expect: 1000 *)
let () = print_endline (string_of_int (List.length (dive 6000))) (* expect: 6000 *)
