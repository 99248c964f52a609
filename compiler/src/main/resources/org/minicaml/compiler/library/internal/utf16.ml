(* Text that an editor saved as UTF-16. *)

let is_pair high low = high land 0xFC00 = 0xD800 && low land 0xFC00 = 0xDC00
let code_of_pair high low = 0x10000 + ((high - 0xD800) lsl 10) + (low - 0xDC00)

let transcode code_unit s =
  let size = String.length s in
  let buffer = Buffer.create size in
  let add code = Buffer.add_utf_8_uchar buffer (Uchar.of_int code) in
  let rec walk i =
    if i + 2 > size then i
    else
      let first = code_unit s i in
      let second = if i + 4 <= size then code_unit s (i + 2) else 0 in
      if Uchar.is_valid first then (add first; walk (i + 2))
      else if is_pair first second then (add (code_of_pair first second); walk (i + 4))
      else i
  in
  (* A byte that is never UTF-8 marks where the text is broken, for its reader to report. *)
  if walk 0 < size then Buffer.add_char buffer '\xFF';
  Buffer.contents buffer

(* UTF-16 shows by its byte-order mark, or by the zero byte of a first character in ASCII. Any
   other text is returned as it is. *)
let to_utf8 s =
  if String.length s < 2 then s
  else
    match (s.[0], s.[1]) with
    | '\xFF', '\xFE' | _, '\000' -> transcode String.get_uint16_le s
    | '\xFE', '\xFF' | '\000', _ -> transcode String.get_uint16_be s
    | _ -> s
