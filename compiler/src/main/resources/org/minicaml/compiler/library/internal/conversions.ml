(* The text of each conversion of a format. Compiled formats call these functions by name. *)

external length : string -> int = "%length"
external get : string -> int -> char = "%bytes_get"
external create : int -> bytes = "%bytes_create"
external set : bytes -> int -> char -> unit = "%bytes_set"
external blit : string -> int -> bytes -> int -> int -> unit = "%bytes_blit"
external freeze : bytes -> string = "%bytes_freeze"
external format_float : char -> int -> float -> string = "number_format_float"

let join (pieces : string array) =
  let total = ref 0 in
  for i = 0 to Array.length pieces - 1 do
    total := !total + length pieces.(i)
  done;
  let result = create !total in
  let position = ref 0 in
  for i = 0 to Array.length pieces - 1 do
    let piece = pieces.(i) in
    blit piece 0 result !position (length piece);
    position := !position + length piece
  done;
  freeze result

(* Padding *)

(* Brings [text] to [width] with copies of [filler], which go before position [at]. *)
let widen text ~width ~at filler =
  let missing = width - length text in
  if missing <= 0 then text
  else begin
    let result = create width in
    blit text 0 result 0 at;
    for i = at to at + missing - 1 do
      set result i filler
    done;
    blit text at result (at + missing) (length text - at);
    freeze result
  end

let sign_length text =
  if length text = 0 then 0 else match get text 0 with '+' | '-' | ' ' -> 1 | _ -> 0

(* The length of the sign or the 0x that stands before any zeros. *)
let prefix_length text =
  if length text > 1 && get text 0 = '0' && (get text 1 = 'x' || get text 1 = 'X') then 2
  else sign_length text

(* A negative width, which only a [*] can give, puts the text on the left. *)
let spaces_after width text = widen text ~width:(abs width) ~at:(length text) ' '
let spaces_before width text =
  if width < 0 then spaces_after width text else widen text ~width ~at:0 ' '

let zeros width text =
  if width < 0 then spaces_after width text else widen text ~width ~at:(prefix_length text) '0'

(* Integers *)

let with_sign sign text = if get text 0 = '-' then text else sign ^ text

let with_digits count text =
  let at = prefix_length text in
  let width = abs count + at in
  widen text ~width:(if width < 0 then max_int else width) ~at '0'

let with_underscores text =
  let start = sign_length text in
  let digits = length text - start in
  let result = create (length text + ((digits - 1) / 3)) in
  blit text 0 result 0 start;
  let position = ref start in
  for i = 0 to digits - 1 do
    if i > 0 && (digits - i) mod 3 = 0 then begin
      set result !position '_';
      incr position
    end;
    set result !position (get text (start + i));
    incr position
  done;
  freeze result

let with_base_prefix prefix text = if text = "0" then text else prefix ^ text

let unsigned_decimal number =
  if number >= 0L then Wide_numeral.of_int64 number
  else
    let tens = Int64.unsigned_div number 10L in
    Wide_numeral.of_int64 tens ^ Wide_numeral.of_int64 (Int64.sub number (Int64.mul tens 10L))

let in_groups_of bits alphabet number =
  let from_digit index = Int64.shift_right_logical number (index * bits) in
  let rec count_from n = if n * bits >= 64 || from_digit n = 0L then n else count_from (n + 1) in
  let count = count_from 1 in
  let digits = create count in
  for index = 0 to count - 1 do
    let digit = Int64.to_int (from_digit index) land ((1 lsl bits) - 1) in
    set digits (count - 1 - index) (get alphabet digit)
  done;
  freeze digits

(* The bits of a number, read as unsigned, in the base of one of the letters u, x, X and o. *)
let unsigned_int64 letter number =
  match letter with
  | 'u' -> unsigned_decimal number
  | 'o' -> in_groups_of 3 "01234567" number
  | 'X' -> in_groups_of 4 "0123456789ABCDEF" number
  | _ -> in_groups_of 4 "0123456789abcdef" number

let unsigned_int letter number =
  unsigned_int64 letter (Int64.logand (Int64.of_int number) 0x7FFF_FFFF_FFFF_FFFFL)

let unsigned_int32 letter number =
  unsigned_int64 letter (Int64.logand (Int64.of_int32 number) 0xFFFF_FFFFL)

let signed_int number = string_of_int number
let signed_int32 number = string_of_int (Int64.to_int (Int64.of_int32 number))
let signed_int64 number = Wide_numeral.of_int64 number

(* Floats *)

(* The builtin stops at this precision, past which every digit is zero. *)
let exact_precision = 1100

let is_finite number = number -. number = 0.

let rec find_exponent text i =
  if i = length text then i
  else
    match get text i with
    | 'p' | 'P' -> i
    | 'e' | 'E' when i > exact_precision -> i
    | _ -> find_exponent text (i + 1)

let float letter precision number =
  let is_hexadecimal = letter = 'h' || letter = 'H' in
  let precision = if is_hexadecimal then precision else abs precision in
  let text =
    if letter = 'f' && precision >= 0 then Float_text.fixed precision number
    else format_float letter precision number
  in
  if precision <= exact_precision || letter = 'g' || letter = 'G' || not (is_finite number) then
    text
  else
    let width = length text + (precision - exact_precision) in
    widen text ~width:(if width < 0 then max_int else width) ~at:(find_exponent text 0) '0'

let rec looks_like_integer text i =
  i = length text
  || (match get text i with '.' | 'e' -> false | _ -> looks_like_integer text (i + 1))

(* A float as it is written in a program: the conversion %F. *)
let float_literal sign hexadecimal precision number =
  if number <> number then "nan"
  else if not (is_finite number) then if number > 0. then "infinity" else "neg_infinity"
  else if hexadecimal then with_sign sign (float 'h' precision number)
  else
    let text = with_sign sign (float 'g' precision number) in
    if looks_like_integer text 0 then text ^ "." else text

(* The rest *)

let char c =
  let result = create 1 in
  set result 0 c;
  freeze result

let char_literal c = join [| "'"; Char.escaped c; "'" |]
let string_literal text = join [| "\""; String.escaped text; "\"" |]
let bool truth = if truth then "true" else "false"
