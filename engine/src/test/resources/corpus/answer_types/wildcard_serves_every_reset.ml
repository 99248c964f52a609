let twice () = shift (fun k -> ignore (k ()); k ())
let () = print_endline (reset (fun () -> twice (); "text")) (* expect: text *)
let () = print_endline (string_of_float (reset (fun () -> twice (); 1.5))) (* expect: 1.5 *)
let () = print_endline (string_of_int (reset (fun () -> twice (); succ) 1)) (* expect: 2 *)
