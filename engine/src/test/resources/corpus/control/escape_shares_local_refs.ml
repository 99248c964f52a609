let count () =
  let turns = ref 0 and again = ref (fun () -> ()) in
  escape (fun k -> again := k);
  incr turns;
  if !turns < 5 then !again ();
  !turns

let () = print_endline (string_of_int (count ())) (* expect: 5 *)
