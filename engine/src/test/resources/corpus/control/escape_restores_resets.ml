let show n = print_endline (string_of_int n)
let again = ref None

let () =
  let n = reset (fun () ->
    let turn = escape (fun k -> again := Some k; 1) in
    1000 + shift (fun k -> k turn + k turn)) in
  show n; (* expect: 2002 *)
  match !again with Some k -> again := None; k 2 | None -> () (* expect: 2004 *)
