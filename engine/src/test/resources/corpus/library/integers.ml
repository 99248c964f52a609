(* Integers to and from text, and Int, Int32 and Int64. *)
let attempt f = print_endline (try ignore (f ()); "fine" with e -> Printexc.to_string e)
let ints list = print_endline (String.concat " " (List.map string_of_int list))
let bools list = print_endline (String.concat " " (List.map string_of_bool list))

let words list = print_endline (String.concat " " list)
let or_dash show option = Option.fold ~none:"-" ~some:show option
let int32s list = words (List.map Int32.to_string list)
let int64s list = words (List.map Int64.to_string list)

let () =
  ints [ 0; 9; 10; -1; -10; 99; 100; 999_999_999_999_999_999; 1_000_000_000_000_000_000 ];
  ints [ max_int; min_int; abs min_int; lnot 5; Int.lognot 0; Int.min 1 2; Int.shift_right (-8) 1 ];
  List.iter
    (fun text ->
      words
        [ text; or_dash string_of_int (int_of_string_opt text);
          or_dash Int32.to_string (Int32.of_string_opt text);
          or_dash Int64.to_string (Int64.of_string_opt text) ])
    [ ""; "-"; "+1"; "-007"; "_1"; "1__0_"; " 1"; "1.0"; "0x"; "0x_1"; "0XfF"; "-0b101"; "0b2"; "0o17";
      "0u12"; "2147483647"; "2147483648"; "-2147483648"; "0xffffffff"; "-0xffffffff"; "0x100000000";
      "4611686018427387903"; "4611686018427387904"; "-4611686018427387904"; "0x7fffffffffffffff";
      "9223372036854775808"; "-9223372036854775808"; "0xffffffffffffffff"; "0x10000000000000000";
      "0u18446744073709551615"; "0u18446744073709551616"; "99999999999999999999" ];
  attempt (fun () -> int_of_string "x");
  attempt (fun () -> Int32.of_string "x");
  attempt (fun () -> Int64.of_string "x");
  attempt (fun () -> bool_of_string "True");
  bools [ bool_of_string "true"; bool_of_string_opt "no" = None; Bool.equal true false ]

let () =
  let open Int32 in
  int32s [ add max_int one; sub min_int one; mul 65536l 65537l; div min_int minus_one; rem (-7l) 2l ];
  int32s [ neg min_int; abs (-5l); succ max_int; pred min_int; lognot zero; logxor 5l (-1l) ];
  int32s [ shift_left 3l 31; shift_right (-8l) 1; shift_right_logical (-8l) 1; of_int (1 lsl 31) ];
  int32s [ unsigned_div (-1l) 2l; unsigned_rem (-1l) 10l; of_float (-2.9); bits_of_float (-1.5) ];
  ints [ compare (-1l) 1l; unsigned_compare (-1l) 1l; Option.get (unsigned_to_int (-1l)) ];
  Printf.printf "%g %g\n" (to_float min_int) (float_of_bits 0x3fc00000l);
  attempt (fun () -> div one zero)

let () =
  let open Int64 in
  int64s [ add max_int one; mul max_int 3L; div min_int minus_one; rem min_int minus_one; abs (-5L) ];
  int64s [ shift_left 3L 63; shift_right (-8L) 1; shift_right_logical (-8L) 1; of_float 1e18 ];
  List.iter
    (fun (a, b) -> int64s [ unsigned_div a b; unsigned_rem a b; of_int (unsigned_compare a b) ])
    [ (-1L, 1L); (-1L, 10L); (-1L, -2L); (-2L, -1L); (5L, min_int); (min_int, 3L); (7L, 2L) ];
  words (List.map (fun n -> or_dash string_of_int (unsigned_to_int n)) [ 5L; -5L; max_int ]);
  ints [ to_int max_int; Int32.to_int (to_int32 0x1_8000_0000L) ];
  attempt (fun () -> unsigned_rem one zero)
