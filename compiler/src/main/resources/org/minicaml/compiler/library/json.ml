type t =
  | Null
  | Bool of bool
  | Number of string
  | String of string
  | Array of t list
  | Object of (string * t) list

exception Error of string

type syntax_error = { line : int; column : int; offset : int; reason : string }

(* Whoever reads the value or the text next is likely to recurse on it. *)
let max_depth = 512
let too_deep () = "nested more deeply than the limit of " ^ string_of_int max_depth
let fail name reason = raise (Error ("Json." ^ name ^ ": " ^ reason))

module Reader = struct
  type reader = { text : string; mutable position : int }

  exception Malformed of int * string

  let byte_order_mark = "\xEF\xBB\xBF"
  let start text = if String.starts_with ~prefix:byte_order_mark text then 3 else 0
  let at_end r = r.position >= String.length r.text

  (* NUL stands for the end. It is valid nowhere. *)
  let peek r = if at_end r then '\000' else r.text.[r.position]
  let skip r count = r.position <- r.position + count
  let refuse r reason = raise (Malformed (r.position, reason))

  let describe_next r =
    let width = Utf8.width r.text r.position in
    if at_end r then "the end of the text"
    else if width = 0 then "bytes that are not UTF-8"
    else
      match Utf8.code r.text r.position with
      | 0 -> "a NUL"
      | 0x0A | 0x0D -> "a line break"
      | 0xA0 | 0x2007 | 0x202F -> "a non-breaking space"
      | 0x2018 | 0x2019 | 0x201C | 0x201D | 0x201E -> "a curly quote"
      | 0xFEFF -> "a byte-order mark"
      | code when code < 0x20 -> "a control character"
      | _ -> Utf8.quoted (String.sub r.text r.position width)

  let expected r what = refuse r ("expected " ^ what ^ ", but found " ^ describe_next r)

  let rec skip_spaces r =
    match peek r with
    | ' ' | '\t' | '\n' | '\r' ->
      skip r 1;
      skip_spaces r
    | _ -> ()

  let accept r c =
    let found = peek r = c in
    if found then skip r 1;
    found

  let accept_token r c =
    skip_spaces r;
    accept r c

  let hex_digit r =
    let digit =
      match Char.lowercase_ascii (peek r) with
      | '0' .. '9' as c -> Char.code c - Char.code '0'
      | 'a' .. 'f' as c -> Char.code c - Char.code 'a' + 10
      | _ -> expected r "a hexadecimal digit"
    in
    skip r 1;
    digit

  let code_unit r =
    let rec digits count code =
      if count = 0 then code else digits (count - 1) ((code * 16) + hex_digit r)
    in
    digits 4 0

  (* Reads what follows \u, and a second escape if the first is half of a surrogate pair. *)
  let unicode_escape r =
    let backslash = r.position - 2 in
    let first = code_unit r in
    if Uchar.is_valid first then first
    else
      let second = if accept r '\\' && accept r 'u' then code_unit r else 0 in
      if Utf16.is_pair first second then Utf16.code_of_pair first second
      else raise (Malformed (backslash, "half of a surrogate pair"))

  let escape r buffer =
    if accept r 'u' then Buffer.add_utf_8_uchar buffer (Uchar.of_int (unicode_escape r))
    else begin
      Buffer.add_char buffer
        (match peek r with
         | ('"' | '\\' | '/') as c -> c
         | 'b' -> '\b'
         | 'f' -> '\012'
         | 'n' -> '\n'
         | 'r' -> '\r'
         | 't' -> '\t'
         | _ -> expected r "an escape such as \\n or \\\\");
      skip r 1
    end

  (* Reads up to a quote or a backslash. *)
  let plain_text r =
    let first = r.position in
    while peek r <> '"' && peek r <> '\\' do
      let width = Utf8.width r.text r.position in
      if width = 0 || peek r < ' ' then expected r "text or a closing quote";
      skip r width
    done;
    String.sub r.text first (r.position - first)

  (* Reads what follows an opening quote. *)
  let string r =
    let plain = plain_text r in
    if accept r '"' then plain
    else begin
      let buffer = Buffer.create 32 in
      Buffer.add_string buffer plain;
      while not (accept r '"') do
        skip r 1;
        escape r buffer;
        Buffer.add_string buffer (plain_text r)
      done;
      Buffer.contents buffer
    end

  let number r =
    let first = r.position in
    r.position <- Numerals.skip_json r.text first;
    if r.position = first then expected r "a value";
    if Numerals.is_digit r.text r.position then refuse r "a number may not start with a zero";
    Number (String.sub r.text first (r.position - first))

  let word r spelling meaning =
    String.iter (fun c -> if not (accept r c) then expected r ("`" ^ spelling ^ "`")) spelling;
    meaning

  (* Reads from an opening bracket to [closing], with [item] between the commas. *)
  let items r depth closing item =
    let rec more reversed =
      let reversed = item r (depth + 1) :: reversed in
      if accept_token r ',' then more reversed
      else if accept r closing then List.rev reversed
      else expected r ("`,` or `" ^ String.make 1 closing ^ "`")
    in
    if depth = max_depth then refuse r (too_deep ());
    skip r 1;
    if accept_token r closing then [] else more []

  let rec value r depth =
    skip_spaces r;
    match peek r with
    | '{' -> Object (items r depth '}' member)
    | '[' -> Array (items r depth ']' value)
    | 't' -> word r "true" (Bool true)
    | 'f' -> word r "false" (Bool false)
    | 'n' -> word r "null" Null
    | _ -> if accept r '"' then String (string r) else number r

  and member r depth =
    let key = if accept_token r '"' then string r else expected r "a key in double quotes" in
    if accept_token r ':' then (key, value r depth) else expected r "`:`"

  let locate text offset reason =
    let rec scan i line column =
      if i >= offset then { line; column; offset; reason }
      else if text.[i] = '\n' then scan (i + 1) (line + 1) 1
      else scan (i + 1) line (if Utf8.is_continuation text i then column else column + 1)
    in
    scan (start text) 1 1

  let document text =
    let r = { text; position = start text } in
    try
      let json = value r 0 in
      skip_spaces r;
      if at_end r then Ok json else expected r "the end of the text"
    with Malformed (offset, reason) -> Stdlib.Error (locate text offset reason)
end

module Writer = struct
  let hex = "0123456789abcdef"

  let character buffer = function
    | '"' -> Buffer.add_string buffer "\\\""
    | '\\' -> Buffer.add_string buffer "\\\\"
    | '\b' -> Buffer.add_string buffer "\\b"
    | '\012' -> Buffer.add_string buffer "\\f"
    | '\n' -> Buffer.add_string buffer "\\n"
    | '\r' -> Buffer.add_string buffer "\\r"
    | '\t' -> Buffer.add_string buffer "\\t"
    | '\000' .. '\031' as c ->
      Buffer.add_string buffer "\\u00";
      Buffer.add_char buffer hex.[Char.code c / 16];
      Buffer.add_char buffer hex.[Char.code c mod 16]
    | c -> Buffer.add_char buffer c

  let string buffer text =
    if not (Text.is_valid text) then fail "to_string" "a string is not valid UTF-8";
    Buffer.add_char buffer '"';
    String.iter (character buffer) text;
    Buffer.add_char buffer '"'

  let number buffer digits =
    if digits = "" || Numerals.skip_json digits 0 <> String.length digits then
      fail "to_string" (Utf8.quoted digits ^ " is not a number");
    Buffer.add_string buffer digits

  let document ~pretty json =
    let buffer = Buffer.create 64 in
    let new_line depth =
      if pretty then Buffer.add_string buffer ("\n" ^ String.make (2 * depth) ' ')
    in
    let items depth opening closing item list =
      let separated position each =
        if position > 0 then Buffer.add_char buffer ',';
        new_line (depth + 1);
        item (depth + 1) each
      in
      if depth = max_depth then fail "to_string" (too_deep ());
      Buffer.add_char buffer opening;
      List.iteri separated list;
      if list <> [] then new_line depth;
      Buffer.add_char buffer closing
    in
    let rec value depth = function
      | Null -> Buffer.add_string buffer "null"
      | Bool truth -> Buffer.add_string buffer (string_of_bool truth)
      | Number digits -> number buffer digits
      | String text -> string buffer text
      | Array elements -> items depth '[' ']' value elements
      | Object members -> items depth '{' '}' member members
    and member depth (key, json) =
      string buffer key;
      Buffer.add_string buffer (if pretty then ": " else ":");
      value depth json
    in
    value 0 json;
    Buffer.contents buffer
end

let parse text = Reader.document (Utf16.to_utf8 text)
let of_string_opt text = Result.to_option (parse text)

let of_string text =
  match parse text with
  | Ok json -> json
  | Stdlib.Error { line; column; reason; _ } ->
    let place = "line " ^ string_of_int line ^ ", column " ^ string_of_int column in
    fail "of_string" (place ^ ": " ^ reason)

let to_string json = Writer.document ~pretty:false json
let to_pretty_string json = Writer.document ~pretty:true json

let mismatch name wanted json =
  let found =
    match json with
    | Null -> "null"
    | Bool truth -> string_of_bool truth
    | Number digits -> "the number " ^ Utf8.quoted digits
    | String text -> "the string " ^ Utf8.quoted text
    | Array _ -> "an array"
    | Object _ -> "an object"
  in
  fail name ("expected " ^ wanted ^ ", but found " ^ found)

let as_bool = function Bool truth -> truth | json -> mismatch "as_bool" "true or false" json
let as_string = function String text -> text | json -> mismatch "as_string" "a string" json
let as_list = function Array elements -> elements | json -> mismatch "as_list" "an array" json
let as_object = function Object members -> members | json -> mismatch "as_object" "an object" json
let as_option convert = function Null -> None | json -> Some (convert json)

let as_number name wanted convert json =
  let number = match json with Number digits -> convert digits | _ -> None in
  match number with Some number -> number | None -> mismatch name wanted json

let as_float json = as_number "as_float" "a number" float_of_string_opt json

let as_decimal json =
  as_number "as_decimal" "a number within the limits of Decimal" Decimal.of_string_opt json

let as_int json =
  let whole digits =
    match int_of_string_opt digits with
    | None -> Option.bind (Decimal.of_string_opt digits) Decimal.to_int_opt
    | plain -> plain
  in
  as_number "as_int" "an int" whole json

let find name key = function
  | Object members ->
    let latest found (k, json) = if String.equal k key then Some json else found in
    List.fold_left latest None members
  | json -> mismatch name ("an object with the key " ^ Utf8.quoted key) json

let member key json =
  match find "member" key json with
  | Some found -> found
  | None -> fail "member" ("the object has no key " ^ Utf8.quoted key)

let member_opt key json = match find "member_opt" key json with Some Null -> None | found -> found
let path keys json = List.fold_left (fun json key -> member key json) json keys
let keys json = List.map fst (as_object json)
let remove key json = Object (List.filter (fun (k, _) -> not (String.equal k key)) (as_object json))

let set key value json =
  let members = as_object json in
  let replace (k, old) = (k, if String.equal k key then value else old) in
  if List.mem_assoc key members then Object (List.map replace members)
  else Object (members @ [ (key, value) ])

let index position json =
  match if position < 0 then None else List.nth_opt (as_list json) position with
  | Some element -> element
  | None -> fail "index" ("the array has no element " ^ string_of_int position)

let of_int n = Number (string_of_int n)
let of_decimal number = Number (Decimal.to_string number)
let of_list convert list = Array (List.map convert list)
let of_option convert = function None -> Null | Some value -> convert value

let of_float x =
  let rec shortest precision =
    let digits = Printf.sprintf "%.*g" precision x in
    if float_of_string digits = x then digits else shortest (precision + 1)
  in
  if Float.is_finite x then Number (shortest 15) else fail "of_float" "the float is not finite"
