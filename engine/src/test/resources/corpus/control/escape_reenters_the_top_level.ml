let visits = ref 0
let again = ref (fun _ -> ())
let n = escape (fun k -> again := k; 10)
let get = let captured = n in fun () -> captured
let earlier = ref []
let () = incr visits; print_endline (string_of_int (get ())) (* expect: 10 *)
let () = if !visits = 1 then !again 20 (* expect: 20 *)
