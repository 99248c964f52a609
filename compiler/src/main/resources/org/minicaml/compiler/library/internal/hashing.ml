open Value

external hash_decimal : Value.t -> int = "decimal_hash"
external byte_at : string -> int -> int = "%bytes_get"
external word_at : string -> int -> int = "%bytes_get32"
external float_at : float array -> int -> float = "%array_get"

(* MurmurHash3 works on 32 bits. Higher bits are left as they fall, and cleared only before a shift
   to the right would bring them down. *)

let low n = n land 0xffff_ffff
let rotate n count = (n lsl count) lor (low n lsr (32 - count))

let mix hash word =
  let scrambled = rotate (word * 0xcc9e2d51) 15 * 0x1b873593 in
  (rotate (hash lxor scrambled) 13 * 5) + 0xe6546b64

let finish hash =
  let fold n count = n lxor (low n lsr count) in
  fold (fold (fold hash 16 * 0x85ebca6b) 13 * 0xc2b2ae35) 16 land 0x3fff_ffff

(* OCaml folds the halves of the word 2n + 1. *)
let mix_int hash n = mix hash (((2 * n) + 1) lxor (n asr 31) lxor (n asr 62))

let mix_string hash text =
  let length = Raw.string_length text in
  let rec tail word index stop =
    if index < stop then word else tail ((word lsl 8) lor byte_at text index) (index - 1) stop
  in
  let rec words hash index =
    if index + 4 <= length then words (mix hash (word_at text index)) (index + 4)
    else if index < length then mix hash (tail 0 (length - 1) index)
    else hash
  in
  words hash 0 lxor length

let upper_half bits = Int64.to_int (Int64.shift_right bits 32)
let mix_int64 hash n = mix hash (Int64.to_int n lxor upper_half n)

(* Floats that compare as equal get the same bits. *)
let mix_float hash x =
  let bits = Raw.bits_of_float (if x <> x then nan else if x = 0. then 0. else x) in
  mix (mix hash (Int64.to_int bits)) (upper_half bits)

let rec mix_floats hash floats index count =
  if index = count then hash
  else mix_floats (mix_float hash (float_at floats index)) floats (index + 1) count

(* Functions, suspensions and the host's objects add nothing. *)
let mix_leaf hash leaf =
  let kind = tag leaf in
  if kind = string_tag then mix_string hash (to_string leaf)
  else if kind = float_tag then mix_float hash (to_float leaf)
  else if kind = int32_tag then mix hash (Int32.to_int (to_int32 leaf))
  else if kind = int64_tag then mix_int64 hash (to_int64 leaf)
  else if kind = exception_tag then mix hash (exception_number leaf)
  else if kind = decimal_tag then mix hash (hash_decimal leaf)
  else hash

let header block = (length block lsl 10) lor tag block
let most_parts = 256

(* Visits the fields of [block] from [index], then those of the blocks in a queue whose [back] is
   reversed. A tuple of numbers and strings never touches the queue. *)
let rec scan hash meaningful total block index front back =
  if meaningful <= 0 || total <= 0 then hash
  else if index < length block then
    let part = field block index in
    let next hash counted back =
      scan hash (meaningful - counted) (total - 1) block (index + 1) front back
    in
    if is_int part then next (mix_int hash (to_int part)) 1 back
    else if tag part < lazy_tag then next (mix hash (header part)) 0 (part :: back)
    else if tag part = floats_tag then
      let count = min meaningful (length part) in
      next (mix_floats hash (to_floats part) 0 count) count back
    else next (mix_leaf hash part) 1 back
  else
    match (front, back) with
    | block :: front, _ -> scan hash meaningful total block 0 front back
    | [], [] -> hash
    | [], _ -> scan hash meaningful total block index (List.rev back) []

let bounded meaningful total seed value =
  let total = if total < 0 || total > most_parts then most_parts else max total 1 in
  finish (scan seed meaningful total (of_any (Some value)) 0 [] [])

let hash_object seed value =
  if tag value = string_tag then finish (mix_string seed (to_string value))
  else if tag value < lazy_tag then finish (scan (mix seed (header value)) 10 99 value 0 [] [])
  else bounded 10 100 seed value

let seeded seed value =
  let value = of_any value in
  if is_int value then finish (mix_int seed (to_int value)) else hash_object seed value
