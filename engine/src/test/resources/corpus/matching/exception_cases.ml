exception Original of int
exception Alias = Original

let classify thunk =
  match thunk () with
  | 0 | (exception Not_found) -> "nothing"
  | 1 -> raise Not_found
  | _ -> "value"
  | exception Alias 1 -> "alias"
  | exception Original n when n > 1 -> "original"

let show thunk = print_endline (try classify thunk with e -> "passed " ^ Printexc.to_string e)

let () =
  List.iter show
    [ (fun () -> 0); (fun () -> raise Not_found); (fun () -> 1); (fun () -> 2);
      (fun () -> raise (Original 1)); (fun () -> raise (Alias 2)); (fun () -> raise (Alias 0)) ]

let rec count n = match n - 1 with exception Exit -> "never" | 0 -> "done" | m -> count m
let () = print_endline (count 1000)
