(* Whether an object of a few kilobytes is made young depends on the size of the nursery. *)
let rows = List.init 80 (fun i -> Array.copy (Array.make (40 + (5 * i)) i))
let total = List.fold_left (fun sum row -> sum + row.(39)) 0 rows
let () = Printf.printf "%d\n" total (* expect: 3160 *)
