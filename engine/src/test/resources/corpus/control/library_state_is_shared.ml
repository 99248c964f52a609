(* A ref inside the library is one cell too, and an array under construction is one array. *)
let flip () = shift (fun k -> let first = k 0 in first @ k 1)
let show lists = print_endline (String.concat " " (List.map (String.concat "") lists))
let () = show (reset (fun () -> [ List.map (fun _ -> string_of_int (flip ())) [ (); () ] ])) (* expect: 00 01 10 11 *)

let arrays = reset (fun () -> [ Array.init 2 (fun i -> if i = 0 then 7 else flip ()) ])
let () = print_endline (string_of_bool (List.hd arrays == List.nth arrays 1)) (* expect: true *)
