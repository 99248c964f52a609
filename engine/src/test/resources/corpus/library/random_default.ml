(* not ocaml: the default state is fixed by the language *)
let first = List.init 60 (fun _ -> Random.bits ())
let () = Random.init 27182818
let () = print_endline (string_of_bool (first = List.init 60 (fun _ -> Random.bits ())))
(* expect: true *)
