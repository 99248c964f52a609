(* Option, Result, Either, Fun, Bool and Uchar. *)
let attempt f = print_endline (try ignore (f ()); "fine" with e -> Printexc.to_string e)
let ints list = print_endline (String.concat " " (List.map string_of_int list))
let bools list = print_endline (String.concat " " (List.map string_of_bool list))
let or_none option = Option.value option ~default:(-99)

let half n = if n mod 2 = 0 then Some (n / 2) else None

let () =
  let open Option in
  List.iter
    (fun o ->
      iter print_int o;
      ints (List.map or_none [ bind o half; map succ o; join (some o); Result.to_option (to_result ~none:0 o) ]);
      ints (fold ~none:0 ~some:pred o :: compare Int.compare o (Some 4) :: to_list o @ List.of_seq (to_seq o));
      bools [ is_some o; is_none o; equal ( = ) o none; equal ( = ) o (Some 4) ])
    [ None; Some 3; Some 4 ];
  attempt (fun () -> get None)

let () =
  let open Result in
  let number r = fold ~ok:Fun.id ~error:String.length r in
  List.iter
    (fun r ->
      iter print_int r;
      iter_error print_string r;
      ints (List.map number [ map succ r; map_error (( ^ ) "!") r; bind r (fun _ -> error ""); join (ok r) ]);
      ints (value r ~default:0 :: compare ~ok:Int.compare ~error:String.compare r (Ok 9) :: to_list r);
      bools [ is_ok r; is_error r; equal ~ok:( = ) ~error:( = ) r (Error "bad") ];
      attempt (fun () -> get_ok r);
      attempt (fun () -> get_error r))
    [ Ok 7; Error "bad" ]

let () =
  let open Either in
  let number e = fold ~left:Fun.id ~right:Int.neg e in
  List.iter
    (fun e ->
      iter ~left:print_int ~right:ignore e;
      ints (List.map number [ map_left succ e; map_right succ e; map ~left:pred ~right:succ e ]);
      ints [ or_none (find_left e); or_none (find_right e); compare ~left:( - ) ~right:( - ) e (Left 1) ];
      bools [ is_left e; is_right e; equal ~left:( = ) ~right:( = ) e (Right 5) ])
    [ left 5; right 5 ]

let () =
  ints [ Fun.const 1 2; Fun.flip ( - ) 1 2; Bool.compare false true ];
  print_endline (Bool.to_string (Fun.negate Bool.not true) ^ string_of_float (Bool.to_float true));
  attempt (fun () -> Fun.protect ~finally:(fun () -> print_string "after ") (fun () -> print_string "work "));
  attempt (fun () -> Fun.protect ~finally:(fun () -> print_string "after ") (fun () -> raise Exit));
  attempt (fun () -> Fun.protect ~finally:(fun () -> failwith "late") (fun () -> raise Exit))

let () =
  let open Uchar in
  ints (List.map to_int [ min; max; bom; rep; succ (of_int 0xd7ff); pred (of_int 0xe000); of_char 'a' ]);
  bools (is_char bom :: equal min max :: List.map is_valid [ -1; 0; 0xd800; 0xdfff; 0x110000 ]);
  attempt (fun () -> of_int (-1));
  attempt (fun () -> of_int 0xd800);
  attempt (fun () -> succ max);
  attempt (fun () -> pred min);
  attempt (fun () -> to_char (of_int 256))
