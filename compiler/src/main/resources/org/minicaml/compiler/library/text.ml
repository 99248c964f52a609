exception Error of string

external uppercase_code : int -> string = "text_uppercase"
external lowercase_code : int -> string = "text_lowercase"
external is_cased : int -> bool = "text_is_cased"
external is_mark : int -> bool = "text_is_mark"
external is_letter : Uchar.t -> bool = "text_is_letter"
external is_digit : Uchar.t -> bool = "text_is_digit"

(* In this file an offset counts bytes, and a position counts code points. *)

let next s offset =
  match Utf8.width s offset with
  | 0 -> raise (Error ("Text: the string is not valid UTF-8 at byte " ^ string_of_int offset))
  | width -> offset + width

let between s start stop = String.sub s start (stop - start)
let from s start = between s start (String.length s)
let uchar_at s offset = Uchar.of_int (Utf8.code s offset)

(* Folds over the offsets at which each code point starts and stops. *)
let fold f initial s =
  let rec walk result start =
    if start = String.length s then result
    else
      let stop = next s start in
      walk (f result start stop) stop
  in
  walk initial 0

(* The offset of the first code point from [offset] on that fails the test, or else the end. *)
let rec skip_while test s offset =
  if offset = String.length s then offset
  else
    let stop = next s offset in
    if test (uchar_at s offset) then skip_while test s stop else offset

(* The offset that is [count] code points on, or else the end. *)
let rec advance s offset count =
  if count <= 0 || offset = String.length s then offset else advance s (next s offset) (count - 1)

let is_valid s =
  let rec valid_from offset =
    offset = String.length s
    ||
    let width = Utf8.width s offset in
    width > 0 && valid_from (offset + width)
  in
  valid_from 0

let length s = fold (fun count _ _ -> count + 1) 0 s
let chars s = List.rev (fold (fun found start stop -> between s start stop :: found) [] s)
let to_uchars s = List.rev (fold (fun found start _ -> uchar_at s start :: found) [] s)
let for_all test s = skip_while test s 0 = String.length s
let exists test s = not (for_all (fun c -> not (test c)) s)

let of_uchars uchars =
  let buffer = Buffer.create 16 in
  List.iter (Buffer.add_utf_8_uchar buffer) uchars;
  Buffer.contents buffer

let reverse s =
  let size = String.length s in
  let reversed = Bytes.create size in
  fold (fun () start stop -> Bytes.blit_string s start reversed (size - stop) (stop - start)) () s;
  Bytes.to_string reversed

(* Slices *)

let take count s = String.sub s 0 (advance s 0 count)
let drop count s = from s (advance s 0 count)

let get s position =
  let offset = advance s 0 position in
  if position < 0 || advance s offset 1 = offset then invalid_arg "Text.get";
  uchar_at s offset

let sub s start count =
  if start < 0 || count < 0 || start > length s - count then invalid_arg "Text.sub";
  let first = advance s 0 start in
  between s first (advance s first count)

let slice s start stop =
  let offset position = advance s 0 (if position < 0 then length s + position else position) in
  let first = offset start in
  between s first (max first (offset stop))

(* Case *)

let convert_case ascii other s =
  let buffer = Buffer.create (String.length s) in
  let add () start _ =
    if s.[start] < '\128' then Buffer.add_char buffer (ascii s.[start])
    else Buffer.add_string buffer (other start (Utf8.code s start))
  in
  fold add () s;
  Buffer.contents buffer

let uppercase s = convert_case Char.uppercase_ascii (fun _ code -> uppercase_code code) s

(* Unicode's Final_Sigma: a cased letter comes before, and none after. *)
let ends_word s offset =
  let is_ignored code = code = Char.code '\'' || code = 0x2019 || is_mark code in
  let rec cased_before offset =
    offset > 0
    &&
    let start = Utf8.start s (offset - 1) in
    if is_ignored (Utf8.code s start) then cased_before start else is_cased (Utf8.code s start)
  in
  let after = skip_while (fun c -> is_ignored (Uchar.to_int c)) s (next s offset) in
  cased_before offset && not (after < String.length s && is_cased (Utf8.code s after))

let lowercase s =
  let capital_sigma = 0x3A3 and final_sigma = "\u{3C2}" in
  let lower offset code =
    if code = capital_sigma && ends_word s offset then final_sigma else lowercase_code code
  in
  convert_case Char.lowercase_ascii lower s

let capitalize s = uppercase (take 1 s) ^ drop 1 s
let equal_ignore_case a b = String.equal (uppercase (lowercase a)) (uppercase (lowercase b))

(* White space *)

let is_space c =
  match Uchar.to_int c with
  | 0x20 | 0x85 | 0xA0 | 0x1680 | 0x2028 | 0x2029 | 0x202F | 0x205F | 0x3000 -> true
  | code -> (code >= 0x09 && code <= 0x0D) || (code >= 0x2000 && code <= 0x200A)

let is_blank s = for_all is_space s
let trim_start s = from s (skip_while is_space s 0)

let trim_end s =
  let keep kept start stop = if is_space (uchar_at s start) then kept else stop in
  String.sub s 0 (fold keep 0 s)

let trim s = trim_end (trim_start s)

let padding name fill width s =
  if length fill <> 1 then invalid_arg (name ^ ": the fill must be one code point");
  let buffer = Buffer.create 16 in
  for _ = length s + 1 to width do
    Buffer.add_string buffer fill
  done;
  Buffer.contents buffer

let pad_start ?(fill = " ") width s = padding "Text.pad_start" fill width s ^ s
let pad_end ?(fill = " ") width s = s ^ padding "Text.pad_end" fill width s

let words s =
  let rec collect found offset =
    let start = skip_while is_space s offset in
    let stop = skip_while (fun c -> not (is_space c)) s start in
    if start = stop then List.rev found else collect (between s start stop :: found) stop
  in
  collect [] 0

let lines s =
  let without_return line =
    if String.ends_with ~suffix:"\r" line then String.sub line 0 (String.length line - 1) else line
  in
  match List.rev (String.split_on_char '\n' s) with
  | "" :: reversed | reversed -> List.rev_map without_return reversed

(* Searching. In UTF-8 one code point is never part of another, so bytes may be compared. *)

(* Knuth, Morris and Pratt: [searcher sub s offset] finds the next occurrence in linear time. *)
let searcher sub =
  let size = String.length sub in
  (* [border.(n)] is the longest proper prefix that also ends the first [n] bytes. *)
  let border = Array.make (size + 1) 0 in
  let rec extend matched c =
    if sub.[matched] = c then matched + 1 else if matched = 0 then 0 else extend border.(matched) c
  in
  for n = 2 to size do
    border.(n) <- extend border.(n - 1) sub.[n - 1]
  done;
  let rec search matched s offset =
    if matched = size then Some (offset - size)
    else if offset = String.length s then None
    else search (extend matched s.[offset]) s (offset + 1)
  in
  search 0

let starts_with = String.starts_with
let ends_with = String.ends_with
let contains ~sub s = searcher sub s 0 <> None
let index_of ~sub s = Option.map (fun offset -> length (String.sub s 0 offset)) (searcher sub s 0)

let last_index_of ~sub s =
  let mirrored position = length s - length sub - position in
  Option.map mirrored (index_of ~sub:(reverse sub) (reverse s))

let split ~sep s =
  if sep = "" then invalid_arg "Text.split: empty separator";
  let search = searcher sep in
  let rec collect found start =
    match search s start with
    | None -> List.rev (from s start :: found)
    | Some stop -> collect (between s start stop :: found) (stop + String.length sep)
  in
  collect [] 0

let replace ~sub ~by s =
  if sub = "" then invalid_arg "Text.replace: nothing to look for";
  String.concat by (split ~sep:sub s)
