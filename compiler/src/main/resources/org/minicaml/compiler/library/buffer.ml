(* The first [length] bytes of [store] are in use. *)
type t = { mutable store : bytes; mutable length : int; first_capacity : int }

let create guess =
  let first_capacity = max 1 (min guess Sys.max_string_length) in
  { store = Raw.create_bytes first_capacity; length = 0; first_capacity }

let length buffer = buffer.length
let clear buffer = buffer.length <- 0

let reset buffer =
  clear buffer;
  if Bytes.length buffer.store > buffer.first_capacity then
    buffer.store <- Raw.create_bytes buffer.first_capacity

let truncate buffer length =
  if length < 0 || length > buffer.length then invalid_arg "Buffer.truncate"
  else buffer.length <- length

let nth buffer i =
  if i < 0 || i >= buffer.length then invalid_arg "Buffer.nth" else Bytes.get buffer.store i

let copy_out buffer start count =
  let part = Raw.create_bytes count in
  Raw.blit_bytes buffer.store start part 0 count;
  part

let to_bytes buffer = copy_out buffer 0 buffer.length
let contents buffer = Raw.freeze (to_bytes buffer)

let sub buffer start count =
  if Raw.within buffer.length start count then Raw.freeze (copy_out buffer start count)
  else invalid_arg "Buffer.sub"

let blit buffer start target target_start count =
  if Raw.within buffer.length start count && Raw.within (Bytes.length target) target_start count
  then Raw.blit_bytes buffer.store start target target_start count
  else invalid_arg "Buffer.blit"

let output_buffer channel buffer =
  output_substring channel (Raw.as_string buffer.store) 0 buffer.length

(* Appending *)

let grow buffer needed =
  let store = Raw.create_bytes (max needed (2 * Bytes.length buffer.store)) in
  Raw.blit_bytes buffer.store 0 store 0 buffer.length;
  buffer.store <- store

(* Lengthens the buffer, and gives the start of the new part. It may replace the store. *)
let claim buffer count =
  let start = buffer.length in
  let stop = start + count in
  if stop > Bytes.length buffer.store then grow buffer stop;
  buffer.length <- stop;
  start

let add_char buffer c =
  let start = claim buffer 1 in
  Bytes.set buffer.store start c

let add_range buffer text from count =
  let start = claim buffer count in
  Raw.blit_string text from buffer.store start count

let add_string buffer text = add_range buffer text 0 (String.length text)
let add_bytes buffer bytes = add_string buffer (Raw.as_string bytes)
let add_buffer buffer other = add_range buffer (Raw.as_string other.store) 0 other.length

let add_substring buffer text start count =
  if Raw.within (String.length text) start count then add_range buffer text start count
  else invalid_arg "Buffer.add_substring/add_subbytes"

let add_subbytes buffer bytes start count = add_substring buffer (Raw.as_string bytes) start count

let add_channel buffer channel count =
  if count < 0 || count > Sys.max_string_length then invalid_arg "Buffer.add_channel";
  for _ = 1 to count do
    add_char buffer (input_char channel)
  done

let add_substitute buffer f template = Template.expand (add_char buffer) f template

(* Sequences *)

let to_seq buffer = Indexed.to_seq (fun () -> buffer.length) (fun i -> nth buffer i)
let to_seqi buffer = Indexed.to_seq (fun () -> buffer.length) (fun i -> (i, nth buffer i))
let add_seq buffer seq = Seq.iter (fun c -> add_char buffer c) seq

let of_seq seq =
  let buffer = create 32 in
  add_seq buffer seq;
  buffer

(* Binary integers *)

let add_with set count buffer n =
  let start = claim buffer count in
  set buffer.store start n

let add_int8 buffer n = add_char buffer (Char.unsafe_chr n)
let add_int16_le buffer n = add_with Bytes.set_int16_le 2 buffer n
let add_int16_be buffer n = add_with Bytes.set_int16_be 2 buffer n
let add_int32_le buffer n = add_with Bytes.set_int32_le 4 buffer n
let add_int32_be buffer n = add_with Bytes.set_int32_be 4 buffer n
let add_int64_le buffer n = add_with Bytes.set_int64_le 8 buffer n
let add_int64_be buffer n = add_with Bytes.set_int64_be 8 buffer n
let add_uint8 = add_int8
let add_uint16_le = add_int16_le
let add_uint16_be = add_int16_be
let add_uint16_ne = add_int16_le
let add_int16_ne = add_int16_le
let add_int32_ne = add_int32_le
let add_int64_ne = add_int64_le

(* Unicode *)

let add_utf_8_uchar buffer uchar =
  let code = Uchar.to_int uchar in
  let encode marker followers =
    add_uint8 buffer (marker lor (code lsr (6 * followers)));
    for follower = followers - 1 downto 0 do
      add_uint8 buffer (0x80 lor ((code lsr (6 * follower)) land 0x3f))
    done
  in
  if code < 0x80 then add_uint8 buffer code
  else if code < 0x800 then encode 0xc0 1
  else if code < 0x10000 then encode 0xe0 2
  else encode 0xf0 3

let add_utf_16 add_unit buffer uchar =
  let code = Uchar.to_int uchar in
  if code < 0x10000 then add_unit buffer code
  else begin
    add_unit buffer (0xd800 lor ((code - 0x10000) lsr 10));
    add_unit buffer (0xdc00 lor (code land 0x3ff))
  end

let add_utf_16le_uchar buffer uchar = add_utf_16 add_uint16_le buffer uchar
let add_utf_16be_uchar buffer uchar = add_utf_16 add_uint16_be buffer uchar
