let make () =
  let exception Mine in
  ((fun () -> raise Mine), fun work -> try work () with Mine -> "caught")

let raise_a, catch_a = make ()
let raise_b, _ = make ()
let () = print_endline (catch_a raise_a) (* expect: caught *)
let () = print_endline (try catch_a raise_b with _ -> "passed") (* expect: passed *)
