(* Random gives OCaml's sequence. *)
let attempt f = print_endline (try ignore (f ()); "fine" with e -> Printexc.to_string e)
let ints list = print_endline (String.concat " " (List.map string_of_int list))
let bools list = print_endline (String.concat " " (List.map string_of_bool list))
let floats list = print_endline (String.concat " " (List.map (Printf.sprintf "%h") list))

let five f = List.init 5 (fun _ -> f ())

let () =
  Random.init 27182818;
  ints (five Random.bits);
  Random.full_init [| -1; max_int; 3 |];
  List.iter (fun bound -> ints (five (fun () -> Random.int bound))) [ 1; 10; 0x2000_0001; 0x3fff_ffff ];
  List.iter
    (fun bound -> ints (five (fun () -> Random.full_int bound)))
    [ 10; 0x4000_0001; 0x7fff_ffff; 0x8000_0000; (max_int / 2) + 2 ];
  ints (five (fun () -> Int32.to_int (Random.int32 0x4000_0001l)));
  List.iter (Printf.printf "%Ld ") (five (fun () -> Random.int64 0x4000_0000_0000_0001L));
  floats (five (fun () -> Random.float 3.));
  bools (five Random.bool);
  let saved = Random.get_state () in
  let first = five Random.bits in
  Random.set_state saved;
  bools [ first = five Random.bits; first = five (fun () -> Random.State.bits saved) ];
  List.iter (fun seed -> ints [ Random.State.(int (make seed) 1000) ]) [ [||]; Array.init 60 succ ];
  Random.self_init ();
  bools [ first = five Random.bits ];
  attempt (fun () -> Random.int 0);
  attempt (fun () -> Random.int 0x4000_0000);
  attempt (fun () -> Random.full_int (-1));
  attempt (fun () -> Random.int32 0l);
  attempt (fun () -> Random.int64 0L)
(* random *)
