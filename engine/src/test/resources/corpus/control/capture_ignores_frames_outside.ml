(* If each capture copied the 20,000 frames under its reset, this fuel would not do. *)
(* heavy *)
(* limits: fuel=20000000 *)
let captures () =
  let total = ref 0 in
  for i = 1 to 20_000 do total := !total + reset (fun () -> 1 + shift (fun k -> k i)) done;
  !total

let rec under depth = if depth = 0 then captures () else 1 + under (depth - 1)
let () = print_endline (string_of_int (under 20_000)) (* expect: 200050000 *)
