type t = bytes

external length : bytes -> int = "%length"
external get : bytes -> int -> char = "%bytes_get"
external set : bytes -> int -> char -> unit = "%bytes_set"
external unsafe_get : bytes -> int -> char = "%bytes_get"
external unsafe_set : bytes -> int -> char -> unit = "%bytes_set"
external equal : t -> t -> bool = "%bytes_equal"
external compare : t -> t -> int = "%bytes_compare"

external get_uint8 : bytes -> int -> int = "%bytes_get"
external get_uint32_le : bytes -> int -> int = "%bytes_get32"
external get_int64_le : bytes -> int -> int64 = "%bytes_get64"
external set_int64_le : bytes -> int -> int64 -> unit = "%bytes_set64"

let view = Raw.as_string

(* Making and copying *)

let create count =
  if count < 0 || count > Sys.max_string_length then invalid_arg "Bytes.create"
  else Raw.create_bytes count

let empty = Raw.create_bytes 0

let fill bytes start count c =
  if not (Raw.within (length bytes) start count) then invalid_arg "String.fill / Bytes.fill";
  let words = count lsr 3 in
  let eight_copies = Int64.mul (Int64.of_int (Char.code c)) 0x0101_0101_0101_0101L in
  for word = 0 to words - 1 do
    set_int64_le bytes (start + (8 * word)) eight_copies
  done;
  for i = start + (8 * words) to start + count - 1 do
    set bytes i c
  done

let make count c =
  let bytes = create count in
  if c <> '\000' then fill bytes 0 count c;
  bytes

let init count f =
  let bytes = create count in
  for i = 0 to count - 1 do
    set bytes i (f i)
  done;
  bytes

let sub bytes start count =
  if not (Raw.within (length bytes) start count) then invalid_arg "String.sub / Bytes.sub";
  let part = Raw.create_bytes count in
  Raw.blit_bytes bytes start part 0 count;
  part

let copy bytes = sub bytes 0 (length bytes)
let of_string text = copy (Raw.as_bytes text)
let to_string bytes = Raw.freeze (copy bytes)
let sub_string bytes start count = Raw.freeze (sub bytes start count)

let blit_or_refuse name source start target target_start count =
  if Raw.within (length source) start count && Raw.within (length target) target_start count then
    Raw.blit_bytes source start target target_start count
  else invalid_arg name

let blit source start target target_start count =
  blit_or_refuse "Bytes.blit" source start target target_start count

let blit_string text start target target_start count =
  let source = Raw.as_bytes text in
  blit_or_refuse "String.blit / Bytes.blit_string" source start target target_start count

let extend bytes left right =
  let add a b =
    let sum = a + b in
    if (a lxor sum) land (b lxor sum) < 0 then invalid_arg "Bytes.extend" else sum
  in
  let extended = create (add (add (length bytes) left) right) in
  let start = max 0 (-left) and target_start = max 0 left in
  let count = min (length bytes - start) (length extended - target_start) in
  if count > 0 then blit bytes start extended target_start count;
  extended

let cat first second =
  let joined = extend first 0 (length second) in
  blit second 0 joined (length first) (length second);
  joined

let concat separator parts = of_string (String.concat (view separator) (List.map view parts))
let split_on_char separator bytes = List.map of_string (String.split_on_char separator (view bytes))
let unsafe_fill = fill
let unsafe_blit = blit
let unsafe_blit_string = blit_string
let unsafe_of_string = of_string
let unsafe_to_string = to_string

(* Iterating and searching *)

let iter f bytes = String.iter f (view bytes)
let iteri f bytes = String.iteri f (view bytes)
let fold_left f initial bytes = String.fold_left f initial (view bytes)
let fold_right f bytes initial = String.fold_right f (view bytes) initial
let for_all test bytes = String.for_all test (view bytes)
let exists test bytes = String.exists test (view bytes)
let to_seq bytes = String.to_seq (view bytes)
let to_seqi bytes = String.to_seqi (view bytes)
let of_seq seq = Buffer.to_bytes (Buffer.of_seq seq)
let index bytes c = String.index (view bytes) c
let index_opt bytes c = String.index_opt (view bytes) c
let rindex bytes c = String.rindex (view bytes) c
let rindex_opt bytes c = String.rindex_opt (view bytes) c
let contains bytes c = String.contains (view bytes) c
let index_from bytes start c = String.index_from (view bytes) start c
let index_from_opt bytes start c = String.index_from_opt (view bytes) start c
let rindex_from bytes start c = String.rindex_from (view bytes) start c
let rindex_from_opt bytes start c = String.rindex_from_opt (view bytes) start c
let contains_from bytes start c = String.contains_from (view bytes) start c
let rcontains_from bytes start c = String.rcontains_from (view bytes) start c
let starts_with ~prefix bytes = String.starts_with ~prefix:(view prefix) (view bytes)
let ends_with ~suffix bytes = String.ends_with ~suffix:(view suffix) (view bytes)

(* Transforming *)

let map f bytes = init (length bytes) (fun i -> f (get bytes i))
let mapi f bytes = init (length bytes) (fun i -> f i (get bytes i))
let trim bytes = of_string (String.trim (view bytes))

let escaped bytes =
  let buffer = Buffer.create (length bytes) in
  let add_digit n = Buffer.add_uint8 buffer (Char.code '0' + (n mod 10)) in
  let add = function
    | '"' -> Buffer.add_string buffer "\\\""
    | '\\' -> Buffer.add_string buffer "\\\\"
    | '\n' -> Buffer.add_string buffer "\\n"
    | '\t' -> Buffer.add_string buffer "\\t"
    | '\r' -> Buffer.add_string buffer "\\r"
    | '\b' -> Buffer.add_string buffer "\\b"
    | ' ' .. '~' as c -> Buffer.add_char buffer c
    | c ->
      Buffer.add_char buffer '\\';
      add_digit (Char.code c / 100);
      add_digit (Char.code c / 10);
      add_digit (Char.code c)
  in
  iter add bytes;
  Buffer.to_bytes buffer

let map_first f bytes =
  let changed = copy bytes in
  if length bytes > 0 then set changed 0 (f (get bytes 0));
  changed

let uppercase_ascii bytes = map Char.uppercase_ascii bytes
let lowercase_ascii bytes = map Char.lowercase_ascii bytes
let capitalize_ascii bytes = map_first Char.uppercase_ascii bytes
let uncapitalize_ascii bytes = map_first Char.lowercase_ascii bytes
let uppercase bytes = map Char.uppercase bytes
let lowercase bytes = map Char.lowercase bytes
let capitalize bytes = map_first Char.uppercase bytes
let uncapitalize bytes = map_first Char.lowercase bytes

(* Binary integers *)

let signed bits n = (n lsl (Sys.int_size - bits)) asr (Sys.int_size - bits)
let swap16 n = ((n land 0xff) lsl 8) lor ((n lsr 8) land 0xff)
let swap32 n = (swap16 n lsl 16) lor swap16 (n lsr 16)

let swap64 n =
  let swap_half half = Int64.of_int (swap32 (Int64.to_int half)) in
  Int64.logor (Int64.shift_left (swap_half n) 32) (swap_half (Int64.shift_right n 32))

let get_int8 bytes i = signed 8 (get_uint8 bytes i)
let get_uint16_le bytes i = get_uint8 bytes i lor (get_uint8 bytes (i + 1) lsl 8)
let get_uint16_be bytes i = swap16 (get_uint16_le bytes i)
let get_int16_le bytes i = signed 16 (get_uint16_le bytes i)
let get_int16_be bytes i = signed 16 (get_uint16_be bytes i)
let get_int32_le bytes i = Int32.of_int (get_uint32_le bytes i)
let get_int32_be bytes i = Int32.of_int (swap32 (get_uint32_le bytes i))
let get_int64_be bytes i = swap64 (get_int64_le bytes i)
let get_uint16_ne = get_uint16_le
let get_int16_ne = get_int16_le
let get_int32_ne = get_int32_le
let get_int64_ne = get_int64_le

(* Writes nothing unless all [count] bytes fit. *)
let set_little_endian count bytes start n =
  if not (Raw.within (length bytes) start count) then invalid_arg "index out of bounds";
  for i = 0 to count - 1 do
    set bytes (start + i) (Char.unsafe_chr (n asr (8 * i)))
  done

let set_int8 bytes i n = set bytes i (Char.unsafe_chr n)
let set_int16_le bytes i n = set_little_endian 2 bytes i n
let set_int16_be bytes i n = set_little_endian 2 bytes i (swap16 n)
let set_int32_le bytes i n = set_little_endian 4 bytes i (Int32.to_int n)
let set_int32_be bytes i n = set_little_endian 4 bytes i (swap32 (Int32.to_int n))
let set_int64_be bytes i n = set_int64_le bytes i (swap64 n)
let set_uint8 = set_int8
let set_uint16_le = set_int16_le
let set_uint16_be = set_int16_be
let set_uint16_ne = set_int16_le
let set_int16_ne = set_int16_le
let set_int32_ne = set_int32_le
let set_int64_ne = set_int64_le
