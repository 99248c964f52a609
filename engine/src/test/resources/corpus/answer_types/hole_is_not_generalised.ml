(* The value restriction alone would generalise [x], since its type is only a variable. *)
type 'a step = Done | More of ('a -> 'a step)

let () =
  match reset (fun () -> let x = shift (fun k -> More k) in print_string x; Done) with
  | More k -> ignore (k 12345678)
  | Done -> ()
(* stopped: answer type *)
