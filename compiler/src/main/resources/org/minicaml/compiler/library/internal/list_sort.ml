(* A merge in a loop reverses its runs. So the levels of the recursion take turns: runs that rise
   are merged into one that falls, and the other way round.

   [run rising count list] sorts the first [count] elements, at least two, and gives them with the
   rest of the list. *)

let stable order list =
  let before rising x y = (order x y <= 0) = rising in
  let rec merge rising xs ys merged =
    match (xs, ys) with
    | [], rest | rest, [] -> List.rev_append rest merged
    | x :: more_xs, y :: more_ys ->
      if before rising x y then merge rising more_xs ys (x :: merged)
      else merge rising xs more_ys (y :: merged)
  in
  let three rising x y z =
    if before rising x y then
      if before rising y z then [ x; y; z ]
      else if before rising x z then [ x; z; y ]
      else [ z; x; y ]
    else if before rising x z then [ y; x; z ]
    else if before rising y z then [ y; z; x ]
    else [ z; y; x ]
  in
  let rec run rising count list =
    match list with
    | x :: y :: rest when count = 2 -> ((if before rising x y then [ x; y ] else [ y; x ]), rest)
    | x :: y :: z :: rest when count = 3 -> (three rising x y z, rest)
    | _ ->
      let half = count lsr 1 in
      let xs, rest = run (not rising) half list in
      let ys, rest = run (not rising) (count - half) rest in
      (merge (not rising) xs ys [], rest)
  in
  match list with
  | [] | [ _ ] -> list
  | _ -> fst (run true (List.length list) list)

type place = Before | Same | After

let unique order list =
  let place rising x y =
    let sign = order x y in
    if sign = 0 then Same else if (sign < 0) = rising then Before else After
  in
  let rec merge rising xs ys merged =
    match (xs, ys) with
    | [], rest | rest, [] -> List.rev_append rest merged
    | x :: more_xs, y :: more_ys -> (
      match place rising x y with
      | Before -> merge rising more_xs ys (x :: merged)
      | Same -> merge rising more_xs more_ys (x :: merged)
      | After -> merge rising xs more_ys (y :: merged))
  in
  let two rising x y =
    match place rising x y with
    | Before -> [ x; y ]
    | Same -> [ x ]
    | After -> [ y; x ]
  in
  let three rising x y z =
    match place rising x y with
    | Same -> two rising y z
    | Before -> (
      match place rising y z with
      | Before -> [ x; y; z ]
      | Same -> [ x; y ]
      | After -> two rising x z @ [ y ])
    | After -> (
      match place rising x z with
      | Before -> [ y; x; z ]
      | Same -> [ y; x ]
      | After -> two rising y z @ [ x ])
  in
  let rec run rising count list =
    match list with
    | x :: y :: rest when count = 2 -> (two rising x y, rest)
    | x :: y :: z :: rest when count = 3 -> (three rising x y z, rest)
    | _ ->
      let half = count lsr 1 in
      let xs, rest = run (not rising) half list in
      let ys, rest = run (not rising) (count - half) rest in
      (merge (not rising) xs ys [], rest)
  in
  match list with
  | [] | [ _ ] -> list
  | _ -> fst (run true (List.length list) list)
