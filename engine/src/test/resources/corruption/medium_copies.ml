(* Fills and copies whose lengths come from the heap. *)
let sizes = ref [ 40; 300; 500 ]

let () =
  for round = 1 to 6 do
    let rows = List.map (fun size -> (Array.make size round, String.make size 'a')) !sizes in
    print_int round;
    flush stdout;
    List.iter
      (fun (row, text) -> print_int (Array.length (Array.copy row) + String.length (text ^ text)))
      rows
  done
