let thunks = ref []
let () = for i = 1 to 3 do let cell = ref i in thunks := (fun () -> incr cell; !cell * i) :: !thunks done
let call_all () = print_endline (String.concat " " (List.map (fun f -> string_of_int (f ())) !thunks))
let () = call_all () (* expect: 12 6 2 *)
let () = call_all () (* expect: 15 8 3 *)
