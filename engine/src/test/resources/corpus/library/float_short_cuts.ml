(* The library's short cuts for ordinary floats give OCaml's bytes. *)

let digest = ref 0
let note text = digest := Hashtbl.hash (!digest, text)
let note_float x = note (Int64.to_string (Int64.bits_of_float x))

(* Decimals that look like ties, true ties, and floats of every size. *)
let sample () =
  let size =
    match Random.int 4 with
    | 0 -> float ((10 * Random.int 100_000) + 5) /. float (int_of_string ("1" ^ String.make (Random.int 13) '0'))
    | 1 -> ldexp (float (Random.int 4096)) (-Random.int 14)
    | 2 -> ldexp (Random.float 1.) (Random.int 80 - 20)
    | _ -> Int64.float_of_bits (Random.int64 0x4400_0000_0000_0000L)
  in
  if Random.bool () then size else -.size

let check name step =
  digest := 0;
  for _ = 1 to 150 do step (sample ()) done;
  Printf.printf "%s %d\n" name !digest

let () =
  Random.init 1;
  check "print and parse" (fun x ->
      let text = Printf.sprintf "%.*f" (Random.int 14) x in
      note text;
      note_float (float_of_string text));
  check "remainder" (fun x ->
      if x <> 0. then begin
        let multiple = x *. float (Random.int (1 lsl Random.int 28)) in
        List.iter (fun y -> note_float (mod_float y x)) [ multiple; Float.pred multiple; sample () ]
      end);
  List.iter
    (fun text -> Option.iter (Printf.printf "%s=%h " text) (float_of_string_opt text))
    [ ""; "-"; "."; "-."; "-0"; "1."; "-.5"; "1.2.3"; "1_0.5"; "007.50"; "999999999999999"; "1e3" ];
  Printf.printf "%.0f %.0f %.2f %.2f %.1f %.1f\n" 0.5 1.5 1.005 0.125 (-0.) (-0.04);
  Printf.printf "%x %o %u %X " 0 (-1) (-1) 255;
  Printf.printf "%Lx %Lo %Lu %Ld\n" (-1L) (-1L) (-1L) Int64.min_int
