(* heavy *)
(* not ocaml: its stack is too small *)
(* The length of a list is bounded only by the memory limit. *)
let long = List.init 100_000 Fun.id
let twin = List.map Fun.id long @ []
let () = Printf.printf "%b %d\n" (long = twin) (compare long (twin @ [ 0 ])) (* expect: true -1 *)
let () = Printf.printf "%d\n" (List.fold_right ( + ) twin 0) (* expect: 4999950000 *)
