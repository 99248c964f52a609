(* not ocaml: its unsafe functions are not checked *)
let wild = [ -1; 8; 1 lsl 28; 1 lsl 29; 1 lsl 31; 1 lsl 32; 1 lsl 60; 1 lsl 61; max_int; min_int ]

let refuses operation =
  let refused index = match operation index with _ -> false | exception Invalid_argument _ -> true in
  print_endline (string_of_bool (List.for_all refused (Sys.opaque_identity wild)))

let cells = Array.make 8 0 and floats = Array.make 8 0. and bytes = Bytes.make 8 'a'
let () = refuses (fun i -> cells.(i)) (* expect: true *)
let () = refuses (fun i -> ignore cells.(i)) (* expect: true *)
let () = refuses (fun i -> floats.(i) <- 1.) (* expect: true *)
let () = refuses (Array.unsafe_get floats) (* expect: true *)
let () = refuses (fun i -> Array.unsafe_set cells i 1) (* expect: true *)
let () = refuses (String.unsafe_get "abcdefgh") (* expect: true *)
let () = refuses (fun i -> Bytes.unsafe_set bytes i 'x') (* expect: true *)
let () = refuses (fun i -> Bytes.unsafe_fill bytes i 1 'x') (* expect: true *)
let () = refuses (fun i -> Bytes.unsafe_blit bytes 0 bytes i 1) (* expect: true *)
let () = refuses (Bytes.get_int32_le bytes) (* expect: true *)
let () = refuses (Bytes.get_uint16_be bytes) (* expect: true *)
let () = refuses (fun i -> Bytes.set_int64_le bytes i 0L) (* expect: true *)
let () = refuses (fun i -> Bytes.get_int64_le bytes (i lor 1)) (* expect: true *)
