(* Live data of 40% of the limit fits: a list cell takes 24 bytes. *)
(* heavy *)
(* limits: heap=4m *)
let rec build n list = if n = 0 then list else build (n - 1) (n :: list)
let kept = build (4 * 1024 * 1024 * 2 / 5 / 24) []
let () = for _ = 1 to 500 do ignore (Sys.opaque_identity (build 1000 [])) done
let () = print_endline (string_of_int (List.length kept)) (* expect: 69905 *)
