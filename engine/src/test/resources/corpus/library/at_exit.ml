(* Actions run once each when the script ends, the latest first. *)

let () =
  at_exit (fun () -> print_endline "first");
  at_exit (fun () -> print_endline "second");
  print_endline "body"
