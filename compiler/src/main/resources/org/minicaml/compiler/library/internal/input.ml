external next_byte : unit -> int = "io_read_byte"
external next_piece : unit -> string = "io_read_piece"

let byte () =
  let byte = next_byte () in
  if byte < 0 then raise End_of_file else byte

let binary_int () =
  let rec gather n count = if count = 0 then n else gather ((n lsl 8) lor byte ()) (count - 1) in
  Int32.to_int (Int32.of_int (gather 0 4))

let line () =
  let join pieces = String.concat "" (List.rev pieces) in
  let rec gather pieces =
    let piece = next_piece () in
    let last = String.length piece - 1 in
    if last < 0 then if pieces == [] then raise End_of_file else join pieces
    else if piece.[last] = '\n' then join (String.sub piece 0 last :: pieces)
    else gather (piece :: pieces)
  in
  gather []

let all_bytes bytes start count =
  if not (Raw.within (Bytes.length bytes) start count) then invalid_arg "really_input";
  for i = start to start + count - 1 do
    Bytes.set bytes i (Raw.char_of_code (byte ()))
  done

let string count =
  let bytes = Bytes.create count in
  all_bytes bytes 0 count;
  Raw.freeze bytes

let some_bytes bytes start count =
  let rec fill filled =
    let byte = if filled = count then -1 else next_byte () in
    if byte < 0 then filled
    else begin
      Bytes.set bytes (start + filled) (Raw.char_of_code byte);
      if byte = Char.code '\n' then filled + 1 else fill (filled + 1)
    end
  in
  if Raw.within (Bytes.length bytes) start count then fill 0 else invalid_arg "input"
