(* heavy *)
let kept = ref []
let () = for i = 1 to 2000 do kept := (float i, [ string_of_int i ]) :: !kept done
let () = print_endline (string_of_int (List.length (List.rev !kept))) (* expect: 2000 *)
