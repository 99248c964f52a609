(* Counts the ways to place n queens by resuming each choice many times: multi-shot shift. *)
let choose n =
  shift (fun k ->
      let rec each i ways = if i > n then ways else each (i + 1) (ways + k i) in
      each 1 0)

let fail () = shift (fun _ -> 0)

let rec safe column distance = function
  | [] -> true
  | other :: rest ->
    other <> column && abs (other - column) <> distance && safe column (distance + 1) rest

let run n =
  let rec place row placed =
    if row > n then 1
    else
      let column = choose n in
      if safe column 1 placed then place (row + 1) (column :: placed) else fail ()
  in
  reset (fun () -> place 1 [])
