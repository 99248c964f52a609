(* Each sort compares the same pairs as OCaml's, and leaves equal elements in the same places. *)

let trace = ref 0
let note n = trace := ((!trace * 31) + n) land 0xfffffff

let by_key (a, i) (b, j) =
  note ((100 * i) + j);
  a - b

let seed = ref 1

let draw bound =
  seed := !seed * 48271 mod 2147483647;
  !seed mod bound

let in_place sort list =
  let array = Array.of_list list in
  sort by_key array;
  Array.to_list array

let check name sort =
  trace := 0;
  let run list = List.iter (fun (_, i) -> note i) (sort list) in
  for code = 0 to 26 do
    run [ (code mod 3, 0); (code / 3 mod 3, 1); (code / 9, 2) ]
  done;
  List.iter
    (fun count -> run (List.init count (fun i -> (draw (1 + (count / 2)), i))))
    [ 0; 1; 2; 2; 4; 5; 6; 6; 7; 8; 11; 12; 13; 25; 40 ];
  Printf.printf "%s %d\n" name !trace

let () =
  check "List.sort" (List.sort by_key);
  check "List.sort_uniq" (List.sort_uniq by_key);
  check "Array.sort" (in_place Array.sort);
  check "Array.stable_sort" (in_place Array.stable_sort);
  let floats = [| 2.5; nan; -1.; 9.; 0.; 7.; 3. |] in
  Array.stable_sort compare floats;
  Array.iter (Printf.printf "%g ") floats;
  print_endline (String.concat " " (List.sort compare [ "pear"; "fig"; "apple"; "" ]))
