(* No start or count gets past a range check, not even one whose sum wraps around. *)
let wild = [ (-1, 1); (1, -1); (4, 1); (1, 4); (max_int, 1); (1, max_int); (max_int, max_int); (min_int, min_int); (1 lsl 32, 1); (0, (1 lsl 32) + 1) ]

let refuses operation =
  let refused (start, count) = match operation start count with _ -> false | exception Invalid_argument _ -> true in
  print_endline (string_of_bool (List.for_all refused (Sys.opaque_identity wild)))

let cells = [| 1; 2; 3; 4 |] and floats = [| 1.; 2.; 3.; 4. |] and bytes = Bytes.make 4 'a'
let buffer = Buffer.create 1
let () = Buffer.add_string buffer "abcd"
let () = refuses (Array.sub cells) (* expect: true *)
let () = refuses (fun start count -> Array.fill floats start count 0.) (* expect: true *)
let () = refuses (fun start count -> Array.blit cells start cells 0 count) (* expect: true *)
let () = refuses (fun start count -> Array.blit floats 0 floats start count) (* expect: true *)
let () = refuses (String.sub "abcd") (* expect: true *)
let () = refuses (fun start count -> Bytes.fill bytes start count 'x') (* expect: true *)
let () = refuses (fun start count -> Bytes.blit bytes start bytes 0 count) (* expect: true *)
let () = refuses (fun start count -> Bytes.blit_string "abcd" 0 bytes start count) (* expect: true *)
let () = refuses (Buffer.sub buffer) (* expect: true *)
let () = refuses (Buffer.add_substring buffer "abcd") (* expect: true *)
let () = refuses (fun start count -> Buffer.blit buffer start bytes 0 count) (* expect: true *)
let () = refuses (output_substring stdout "abcd") (* expect: true *)
