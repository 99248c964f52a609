(* Fills a table with n entries: old objects that keep being given young ones. *)
let run n =
  let table = Hashtbl.create 16 in
  for key = 1 to n do
    Hashtbl.replace table key (ref key)
  done;
  Hashtbl.fold (fun _ cell sum -> sum + !cell) table 0
