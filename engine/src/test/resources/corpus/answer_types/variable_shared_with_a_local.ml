let steal () =
  let stolen = ref None in
  shift (fun k -> let answer = k () in stolen := Some answer; answer);
  stolen

let cell = ref (ref None)
let _ = reset (fun () -> cell := steal (); 12345678)
let () = Option.iter print_string !(!cell)
(* stopped: answer type *)
