let shared = ref 0
let holders = List.init 200 (fun i -> (shared, string_of_int i))
let () = List.iter (fun (cell, _) -> incr cell) holders
let () = Printf.printf "%d %b\n" !shared (List.for_all (fun (cell, _) -> cell == shared) holders) (* expect: 200 true *)
