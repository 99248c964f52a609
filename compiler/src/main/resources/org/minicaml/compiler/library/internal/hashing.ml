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

(* Each use of [mix] is inlined, so the word is chosen first, and mixed in one place. *)

let mix_string hash text =
  let length = Raw.string_length text in
  let rec last_word word index start =
    if index < start then word
    else last_word ((word lsl 8) lor byte_at text index) (index - 1) start
  in
  let rec from hash index =
    if index >= length then hash lxor length
    else
      let word =
        if index + 4 <= length then word_at text index else last_word 0 (length - 1) index
      in
      from (mix hash word) (index + 4)
  in
  from hash 0

let upper_half bits = Int64.to_int (Int64.shift_right bits 32)

(* Floats that compare as equal get the same bits. *)
let mix_float hash x =
  let bits = Raw.bits_of_float (if x <> x then nan else x +. 0.) in
  mix (mix hash (Int64.to_int bits)) (upper_half bits)

(* The first [count] floats of a flat array, or a boxed one. *)
let mix_floats hash part count =
  let at index = if tag part = float_tag then to_float part else float_at (to_floats part) index in
  let rec from hash index =
    if index = count then hash else from (mix_float hash (at index)) (index + 1)
  in
  from hash 0

(* OCaml folds the halves of the word 2n + 1. *)
let int_word n = ((2 * n) + 1) lxor (n asr 31) lxor (n asr 62)
let header_word block = (length block lsl 10) lor tag block

(* All functions are alike, as are all suspensions and all of the host's objects. *)
let rare_word part =
  let kind = tag part in
  if kind = int32_tag then Int32.to_int (to_int32 part)
  else if kind = int64_tag then Int64.to_int (to_int64 part) lxor upper_half (to_int64 part)
  else if kind = exception_tag then exception_number part
  else if kind = decimal_tag then hash_decimal part
  else kind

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
    let next_word word counted back = next (mix hash word) counted back in
    if is_int part then next_word (int_word (to_int part)) 1 back
    else if tag part < lazy_tag then next_word (header_word part) 0 (part :: back)
    else if tag part = string_tag then next (mix_string hash (to_string part)) 1 back
    else if tag part = float_tag || tag part = floats_tag then
      let count = if tag part = float_tag then 1 else min meaningful (length part) in
      next (mix_floats hash part count) count back
    else next_word (rare_word part) 1 back
  else
    match (front, back) with
    | block :: front, _ -> scan hash meaningful total block 0 front back
    | [], [] -> hash
    | [], _ -> scan hash meaningful total block index (List.rev back) []

let bounded meaningful total seed value =
  let total = if total < 0 || total > most_parts then most_parts else max total 1 in
  finish (scan seed meaningful total (of_any (Some value)) 0 [] [])

let hash_object seed value =
  finish
    (if tag value = string_tag then mix_string seed (to_string value)
     else if tag value < lazy_tag then scan (mix seed (header_word value)) 10 99 value 0 [] []
     else scan seed 10 100 (of_any (Some value)) 0 [] [])

let seeded seed value =
  let value = of_any value in
  if is_int value then finish (mix seed (int_word (to_int value))) else hash_object seed value
