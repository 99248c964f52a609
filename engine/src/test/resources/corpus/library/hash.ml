(* Hashtbl.hash gives OCaml's numbers. *)
let ints list = print_endline (String.concat " " (List.map string_of_int list))

type shape = Dot | Line of int | Box of { width : float; name : string }
type point = { x : float; y : float }

let h = Hashtbl.hash

let () =
  ints (List.map h [ 0; 1; -1; 1 lsl 30; 1 lsl 31; -(1 lsl 40); max_int; min_int ]);
  ints (List.map h [ ""; "a"; "ab"; "ab\255"; "abc\255"; "abcde"; String.make 300 'z' ]);
  ints (List.map h [ 0.; -0.; 1.5; -1e300; nan; -.nan; infinity ]);
  ints [ h 'a'; h true; h (); h (-5l); h (-5L); h 0x1234_5678_9abc_def0L; h (Bytes.make 3 'a') ];
  ints [ h (1, 2); h (1, "a", 2.5); h (Some (Some 1)); h [ 1; 2; 3 ]; h [| 1; 2 |]; h (ref 1) ];
  ints [ h Dot; h (Line 1); h (Box { width = 1.; name = "b" }); h { x = 1.; y = 2. }; h [||] ];
  ints [ h `A; h (`B 1); h Not_found; h ((1, 2), (3, (4, 5)), [ "a"; "b" ]) ];
  ints [ h (List.init 9 succ); h (List.init 10 succ); h (List.init 11 succ) ];
  ints [ h (Array.init 20 float); h (Array.init 10 float, 1); h (Array.make 200 [||], 1) ];
  ints [ h (Array.init 150 (fun i -> Some (Some i))); h (Array.init 95 (fun i -> Some i)) ];
  let rec ring = 1 :: 2 :: ring in
  ints [ h ring; Float.hash 2.5 ];
  ints [ Hashtbl.seeded_hash 7 1; Hashtbl.seeded_hash (-7) "a"; Hashtbl.seeded_hash 7 (1, 2) ];
  ints
    (List.map
       (fun (meaningful, total) -> Hashtbl.hash_param meaningful total (List.init 200 succ))
       [ (0, 0); (1, 0); (1, 1); (3, 4); (500, 500); (500, -1) ])
