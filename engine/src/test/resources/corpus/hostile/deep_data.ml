(* No walk over data recurses on the Java stack, whichever side the data grows on. *)
(* heavy *)
type tree = Leaf | Node of tree * int * tree

let rec grow n wrap tree = if n = 0 then tree else grow (n - 1) wrap (wrap tree)
let left () = grow 50_000 (fun tree -> Node (tree, 0, Leaf)) Leaf
let right () = grow 50_000 (fun tree -> Node (Leaf, 0, tree)) Leaf
let () = print_endline (string_of_bool (left () = left ())) (* expect: true *)
let () = print_endline (string_of_int (compare (right ()) (right ()))) (* expect: 0 *)
let () = print_endline (string_of_bool (Hashtbl.hash (left ()) = Hashtbl.hash (left ()))) (* expect: true *)
let () = print_endline (string_of_int (grow 50_000 (fun f x -> f x + 1) Fun.id 0)) (* expect: 50000 *)
let () = print_endline (string_of_int (Lazy.force (grow 20_000 (fun l -> lazy (Lazy.force l + 1)) (lazy 0)))) (* expect: 20000 *)
