(* Fills and copies of every size around those at which native code changes its loop. *)
let wrong = ref 0
let check holds = if not holds then incr wrong
let around sizes = List.concat_map (fun size -> List.init 11 (fun i -> size - 5 + i)) sizes
let letter i = Char.chr (33 + (i * 7 mod 90))

let check_bytes size =
  let source = String.init (size + 3) letter in
  let target = Bytes.make (size + 9) ' ' in
  Bytes.blit_string source 3 target 5 size;
  Bytes.iteri
    (fun i c -> check (c = if i >= 5 && i < size + 5 then letter (i - 2) else ' '))
    target

let check_array size =
  let before = Sys.opaque_identity [ size ] in
  let target = Array.make (size + 2) "" in
  Array.blit (Array.init (size + 1) string_of_int) 1 target 1 size;
  Array.iteri (fun i s -> check (s = if i >= 1 && i <= size then string_of_int i else "")) target;
  check (before = [ size ]);
  check (Array.for_all (( = ) 0.5) (Array.copy (Array.make size 0.5)))

let () =
  List.iter check_bytes (around [ 250; 288; 1000; 4088; 4099 ]);
  List.iter check_array (around [ 32; 100; 511 ]);
  Printf.printf "%d\n" !wrong (* expect: 0 *)
