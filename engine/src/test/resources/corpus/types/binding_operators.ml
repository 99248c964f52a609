let ( let+ ) x f = Option.map f x

let ( and+ ) a b =
  print_string "and ";
  match (a, b) with Some a, Some b -> Some (a, b) | _ -> None

let note name value = print_string name; Some value

let total =
  let+ a = note "a " 1 and+ b, c = note "b " (2, 3) and+ d = note "d " 4 in
  a + b + c + d

let () = Option.iter (Printf.printf "%d\n") total
