(* A function with optional parameters can be passed where a plain one is expected. *)
let scale ?(factor = 2) x = factor * x
let choose () = print_endline "chosen once"; scale

let () = List.iter (Printf.printf "%d ") (List.map (choose ()) [1; 2; 3])
let () = Printf.printf "%d %d\n" (4 |> scale) (scale ~factor:3 @@ 4)

type pipeline = { stage : int -> int }
let () = Printf.printf "%d\n" ({ stage = scale }.stage 21)
