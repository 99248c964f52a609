(* Reading UTF-8, as RFC 3629 defines it: no overlong form, no surrogate, nothing past U+10FFFF. *)

let byte s i = if i < String.length s then Char.code s.[i] else 0
let is_continuation s i = byte s i land 0xC0 = 0x80

(* The bytes of the code point that starts at [i], or 0 if they are malformed. *)
let width s i =
  let first = byte s i in
  if first < 0x80 then 1
  else if first < 0xC2 || first > 0xF4 || not (is_continuation s (i + 1)) then 0
  else if first < 0xE0 then 2
  else
    let leading = (first lsl 8) lor byte s (i + 1) in
    if not (is_continuation s (i + 2)) then 0
    else if first < 0xF0 then
      if leading < 0xE0A0 || (first = 0xED && leading >= 0xEDA0) then 0 else 3
    else if is_continuation s (i + 3) && leading >= 0xF090 && leading < 0xF490 then 4
    else 0

(* The code point that starts at [i], which is well formed. *)
let code s i =
  let first = byte s i in
  let extend code ahead = (code lsl 6) lor (byte s (i + ahead) land 0x3F) in
  if first < 0x80 then first
  else if first < 0xE0 then extend (first land 0x1F) 1
  else if first < 0xF0 then extend (extend (first land 0x0F) 1) 2
  else extend (extend (extend (first land 0x07) 1) 2) 3

(* The start of the code point that holds the byte at [i]. *)
let rec start s i = if i > 0 && is_continuation s i then start s (i - 1) else i

(* A script's text in quotes, cut short enough for a message. *)
let quoted s =
  let most = 60 in
  let is_control c = c < ' ' || c = '\127' in
  let visible text = "`" ^ String.map (fun c -> if is_control c then '?' else c) text ^ "`" in
  if String.length s <= most then visible s else visible (String.sub s 0 (start s most) ^ "...")
