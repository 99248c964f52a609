(* n rounds of filling 64 KiB from a 64-bit generator and taking its CRC: Int64, Int32 and Bytes. *)
let table =
  let step crc =
    let shifted = Int32.shift_right_logical crc 1 in
    if Int32.logand crc 1l = 0l then shifted else Int32.logxor shifted 0xEDB88320l
  in
  let rec steps count crc = if count = 0 then crc else steps (count - 1) (step crc) in
  Array.init 256 (fun byte -> steps 8 (Int32.of_int byte))

let crc32 bytes =
  let crc = ref (-1l) in
  for i = 0 to Bytes.length bytes - 1 do
    let index = (Int32.to_int !crc lxor Bytes.get_uint8 bytes i) land 255 in
    crc := Int32.logxor table.(index) (Int32.shift_right_logical !crc 8)
  done;
  Int32.lognot !crc

let fill bytes seed =
  let state = ref (Int64.of_int seed) in
  for i = 0 to Bytes.length bytes - 1 do
    state := Int64.logxor !state (Int64.shift_left !state 13);
    state := Int64.logxor !state (Int64.shift_right_logical !state 7);
    state := Int64.logxor !state (Int64.shift_left !state 17);
    Bytes.set_uint8 bytes i (Int64.to_int !state land 255)
  done

let run n =
  let bytes = Bytes.create 65536 and sum = ref 0 in
  for round = 1 to n do
    fill bytes round;
    sum := (!sum * 31 + Int32.to_int (crc32 bytes) land 0xFFFFFF) mod 1000003
  done;
  !sum
