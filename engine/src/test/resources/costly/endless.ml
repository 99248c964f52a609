(* Reads the name of a walk that would never end, or not for years. *)
type tree = Leaf | Node of tree * tree

let name = read_line ()
let use result = ignore (Sys.opaque_identity result)
let rec ones = 1 :: ones
let rec other_ones = 1 :: other_ones
let rec pairs = (1, 1) :: pairs
let rec words = "" :: words
let rec empties = [] :: empties
let rec leftward = Node (leftward, Leaf)
let rec doubled n = if n = 0 then Leaf else let half = doubled (n - 1) in Node (half, half)
let rec naturals n () = Seq.Cons (n, naturals (n + 1))

let () =
  match name with
  | "= on a cycle" -> use (ones = other_ones)
  | "compare on a cycle" -> use (compare ones other_ones)
  | "= on a cycle to the left" -> use (leftward = leftward)
  | "< on a shared tree" -> use (doubled 60 < doubled 60)
  | "max on a shared tree" -> use (max (doubled 60) (doubled 60))
  | "a cyclic key" -> let table = Hashtbl.create 1 in Hashtbl.add table ones (); Hashtbl.find table other_ones
  | "List.length" -> use (List.length ones)
  | "List.rev" -> use (List.rev ones)
  | "List.map" -> use (List.map succ ones)
  | "List.fold_right" -> use (List.fold_right ( + ) ones 0)
  | "List.mem" -> use (List.mem 2 ones)
  | "List.assoc" -> use (List.assoc 2 pairs)
  | "List.nth" -> use (List.nth ones max_int)
  | "List.concat" -> use (List.concat empties)
  | "List.sort" -> use (List.sort compare ones)
  | "@" -> use (ones @ [])
  | "Array.of_list" -> use (Array.of_list ones)
  | "String.concat" -> use (String.concat "" words)
  | "List.of_seq" -> use (List.of_seq (naturals 0))
  | "Seq.filter" -> use (Seq.filter (fun _ -> false) (naturals 0) ())
  | "a result that is unused" -> ignore (List.length ones)
  | "an empty for loop" -> for _ = min_int to max_int do () done
  | "an empty recursion" -> let rec spin () = spin () in spin ()
  | "an unknown call" -> let knot = ref ignore in knot := (fun () -> !knot ()); !knot ()
  | "too many arguments" -> let rec spin f = Sys.opaque_identity Fun.id spin f in spin ()
  | "raising" -> let rec spin () = try raise Exit with Exit -> spin () in spin ()
  | "handlers" -> let rec nest () = try nest () with _ -> () in nest ()
  | "suspensions" -> let rec chain () = lazy (Lazy.force (chain ())) in Lazy.force (chain ())
  | "resets" -> let rec nest () = reset nest in nest ()
  | "shifts" -> reset (fun () -> while true do shift (fun k -> k ()) done)
  | "an escape" -> let again = ref ignore in escape (fun k -> again := k); !again ()
  | "at_exit" -> let rec again () = at_exit again in again (); exit 0
  | "empty output" -> while true do print_string ""; flush stdout done
  | "error output" -> while true do prerr_string "0123456789" done
  | "the end of input" -> while true do try use (read_line ()) with End_of_file -> () done
  | _ -> invalid_arg name
