(* Every array of floats is flat, so this is Array under other messages. *)

include Array

type t = float array

let create = create_float

let make count x =
  let array = create count in
  fill array 0 count x;
  array

let init count f = if count < 0 then invalid_arg "Float.Array.init" else init count f

let check name array start count =
  if not (Raw.within (length array) start count) then invalid_arg name

let sub array start count =
  check "Float.Array.sub" array start count;
  sub array start count

let fill array start count x =
  check "Float.Array.fill" array start count;
  fill array start count x

let blit source start target target_start count =
  check "Float.array.blit" source start count;
  check "Float.array.blit" target target_start count;
  blit source start target target_start count

let check_lengths name xs ys =
  if length xs <> length ys then invalid_arg (name ^ ": arrays must have the same length")

let iter2 f xs ys =
  check_lengths "Float.Array.iter2" xs ys;
  iter2 f xs ys

let map2 f xs ys =
  check_lengths "Float.Array.map2" xs ys;
  map2 f xs ys

let mem_ieee (wanted : float) array = exists (fun x -> x = wanted) array
let map_to_array = map
let map_from_array = map
