let kept = ref []
let rec dive n = if n = 0 then shift (fun k -> kept := k :: !kept; 0) else 1 + dive (n - 1)
let () = for i = 1 to 20 do ignore (reset (fun () -> dive (100 * i))) done
let () = print_endline (string_of_int (List.fold_left (fun n k -> k n) 0 !kept)) (* expect: 21000 *)
