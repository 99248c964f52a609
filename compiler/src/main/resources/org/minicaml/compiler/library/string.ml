(* What only reads is defined here, and what builds is mostly defined in Bytes. Each module lends
   the other its half. *)

type t = string

external length : string -> int = "%length"
external get : string -> int -> char = "%bytes_get"
external unsafe_get : string -> int -> char = "%bytes_get"
external equal : t -> t -> bool = "%bytes_equal"
external compare : t -> t -> int = "%bytes_compare"
external set : bytes -> int -> char -> unit = "%bytes_set"
external unsafe_set : bytes -> int -> char -> unit = "%bytes_set"

(* For the sake of [s.[i]]. *)
module String = struct
  external get : string -> int -> char = "%bytes_get"
end

(* Making *)

let empty = ""
let cat = ( ^ )
let make count c = Raw.freeze (Bytes.make count c)
let of_bytes bytes = Bytes.to_string bytes
let to_bytes text = Bytes.of_string text
let init count f = of_bytes (Bytes.init count f)

let slice text start count =
  let part = Raw.create_bytes count in
  Raw.blit_string text start part 0 count;
  Raw.freeze part

let sub text start count =
  if Raw.within (length text) start count then slice text start count
  else invalid_arg "String.sub / Bytes.sub"

let concat separator = function
  | [] -> ""
  | [ only ] -> only
  | first :: rest ->
    let gap = length separator in
    let rec measure total = function
      | [] -> total
      | part :: rest -> measure (total + gap + length part) rest
    in
    let joined = Bytes.create (measure (length first) rest) in
    let rec join start part rest =
      Raw.blit_string part 0 joined start (length part);
      match rest with
      | [] -> Raw.freeze joined
      | next :: rest ->
        if gap > 0 then Raw.blit_string separator 0 joined (start + length part) gap;
        join (start + length part + gap) next rest
    in
    join 0 first rest

let blit = Bytes.blit_string
let unsafe_blit = blit

(* Iterating *)

let iteri f text =
  for i = 0 to length text - 1 do
    f i text.[i]
  done

let iter f text = iteri (fun _ c -> f c) text

let fold_left f initial text =
  let rec loop result i = if i < length text then loop (f result text.[i]) (i + 1) else result in
  loop initial 0

let fold_right f text initial =
  let rec loop result i = if i >= 0 then loop (f text.[i] result) (i - 1) else result in
  loop initial (length text - 1)

let to_seq text = Indexed.to_seq (fun () -> length text) (fun i -> text.[i])
let to_seqi text = Indexed.to_seq (fun () -> length text) (fun i -> (i, text.[i]))
let of_seq seq = Buffer.contents (Buffer.of_seq seq)

(* Searching. A scan gives an index, or -1 if no character passes the test. *)

let scan_up test text start =
  let rec loop i = if i >= length text then -1 else if test text.[i] then i else loop (i + 1) in
  loop start

let scan_down test text start =
  let rec loop i = if i < 0 || test text.[i] then i else loop (i - 1) in
  loop start

let exists test text = scan_up test text 0 >= 0
let for_all test text = not (exists (fun c -> not (test c)) text)
let next text start (wanted : char) = scan_up (fun c -> c = wanted) text start
let previous text start (wanted : char) = scan_down (fun c -> c = wanted) text start

let next_from name text start c =
  if start < 0 || start > length text then invalid_arg name else next text start c

let previous_from name text start c =
  if start < -1 || start >= length text then invalid_arg name else previous text start c

let required index = if index < 0 then raise Not_found else index
let optional index = if index < 0 then None else Some index
let index text c = required (next text 0 c)
let index_opt text c = optional (next text 0 c)
let rindex text c = required (previous text (length text - 1) c)
let rindex_opt text c = optional (previous text (length text - 1) c)
let contains text c = next text 0 c >= 0

let index_from text start c =
  required (next_from "String.index_from / Bytes.index_from" text start c)

let index_from_opt text start c =
  optional (next_from "String.index_from_opt / Bytes.index_from_opt" text start c)

let rindex_from text start c =
  required (previous_from "String.rindex_from / Bytes.rindex_from" text start c)

let rindex_from_opt text start c =
  optional (previous_from "String.rindex_from_opt / Bytes.rindex_from_opt" text start c)

let contains_from text start c =
  next_from "String.contains_from / Bytes.contains_from" text start c >= 0

let rcontains_from text start c =
  let name = "String.rcontains_from / Bytes.rcontains_from" in
  if start < 0 then invalid_arg name else previous_from name text start c >= 0

let occurs_at start part text =
  let rec from i = i = length part || (part.[i] = text.[start + i] && from (i + 1)) in
  length part <= length text && from 0

let starts_with ~prefix text = occurs_at 0 prefix text
let ends_with ~suffix text = occurs_at (length text - length suffix) suffix text

let split_on_char separator text =
  let rec split stop parts =
    let start = previous text (stop - 1) separator + 1 in
    let parts = slice text start (stop - start) :: parts in
    if start = 0 then parts else split (start - 1) parts
  in
  split (length text) []

(* Transforming *)

let map f text = init (length text) (fun i -> f text.[i])
let mapi f text = init (length text) (fun i -> f i text.[i])

let is_visible = function
  | ' ' | '\012' | '\n' | '\r' | '\t' -> false
  | _ -> true

let trim text =
  let first = scan_up is_visible text 0 in
  let last = scan_down is_visible text (length text - 1) in
  if first < 0 then ""
  else if last - first + 1 = length text then text
  else slice text first (last - first + 1)

let is_plain c = c >= ' ' && c <= '~' && c <> '"' && c <> '\\'
let through_bytes transform text = Raw.freeze (transform (Raw.as_bytes text))
let escaped text = if for_all is_plain text then text else through_bytes Bytes.escaped text
let uppercase_ascii text = through_bytes Bytes.uppercase_ascii text
let lowercase_ascii text = through_bytes Bytes.lowercase_ascii text
let capitalize_ascii text = through_bytes Bytes.capitalize_ascii text
let uncapitalize_ascii text = through_bytes Bytes.uncapitalize_ascii text

(* Binary integers *)

let get_uint8 text i = Bytes.get_uint8 (Raw.as_bytes text) i
let get_int8 text i = Bytes.get_int8 (Raw.as_bytes text) i
let get_uint16_le text i = Bytes.get_uint16_le (Raw.as_bytes text) i
let get_uint16_be text i = Bytes.get_uint16_be (Raw.as_bytes text) i
let get_uint16_ne text i = Bytes.get_uint16_ne (Raw.as_bytes text) i
let get_int16_le text i = Bytes.get_int16_le (Raw.as_bytes text) i
let get_int16_be text i = Bytes.get_int16_be (Raw.as_bytes text) i
let get_int16_ne text i = Bytes.get_int16_ne (Raw.as_bytes text) i
let get_int32_le text i = Bytes.get_int32_le (Raw.as_bytes text) i
let get_int32_be text i = Bytes.get_int32_be (Raw.as_bytes text) i
let get_int32_ne text i = Bytes.get_int32_ne (Raw.as_bytes text) i
let get_int64_le text i = Bytes.get_int64_le (Raw.as_bytes text) i
let get_int64_be text i = Bytes.get_int64_be (Raw.as_bytes text) i
let get_int64_ne text i = Bytes.get_int64_ne (Raw.as_bytes text) i

(* Older functions *)

let create count = Bytes.create count
let copy text = slice text 0 (length text)
let fill bytes start count c = Bytes.fill bytes start count c
let unsafe_fill = fill
let uppercase text = through_bytes Bytes.uppercase text
let lowercase text = through_bytes Bytes.lowercase text
let capitalize text = through_bytes Bytes.capitalize text
let uncapitalize text = through_bytes Bytes.uncapitalize text
