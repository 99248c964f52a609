type 'a pair = 'a * 'a
type point = int pair

let origin () = shift (fun _ -> ((0, 0) : point))
let () = print_endline (string_of_int (fst (reset (fun () -> origin (); (1, 2))))) (* expect: 0 *)
