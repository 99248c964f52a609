(* Greets its arguments, or the world: ./minicaml examples/hello.ml Ada Grace *)
let names =
  match Array.to_list Sys.argv with
  | _script :: (_ :: _ as given) -> given
  | _ -> [ "world" ]

let () = List.iter (Printf.printf "Hello, %s!\n") names
