(* A guard that changes the matched value cannot make a later case read a field that is gone. *)
type box = { mutable content : int option; flag : bool }

let peek box =
  match box with
  | { flag = false; _ } -> 0
  | { content = None; _ } -> 1
  | _ when box.content <- None; false -> 2
  | { content = Some n; _ } -> n

let () = print_int (peek { content = Some 7; flag = true }); print_newline () (* expect: 7 *)
