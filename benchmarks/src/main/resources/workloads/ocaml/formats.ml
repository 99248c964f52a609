(* Writes n lines of a report and reads each back: Printf, splitting and number conversion. *)
let regions = [| "north"; "east"; "south"; "west" |]

let write i =
  Printf.sprintf "%06d, %-8s,%x,%.2f" i regions.(i mod 4) (i * 7919) (float_of_int i /. 8.)

let read line =
  match List.map String.trim (String.split_on_char ',' line) with
  | [ id; region; code; amount ] ->
    let key = String.concat "/" [ String.uppercase_ascii region; code ] in
    int_of_string id + String.length key + int_of_string ("0x" ^ code)
    + int_of_float (float_of_string amount)
  | _ -> invalid_arg line

let run n =
  let sum = ref 0 in
  for i = 1 to n do
    sum := (!sum * 31 + read (write i)) mod 1000003
  done;
  !sum
