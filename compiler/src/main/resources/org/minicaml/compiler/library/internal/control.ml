(* The check that a shift fits the nearest reset. The compiler's AnswerTypes describes the codes. *)

type answer_type = { code : string; text : string }

external nearest_reset : unit -> answer_type = "%reset_token"
external is_missing : answer_type -> bool = "%is_int"
external fail : string -> 'a = "%fail"
external length : string -> int = "%length"
external get : string -> int -> char = "%bytes_get"

let no_reset () = fail "shift has no reset around it"

let mismatch shift reset =
  if is_missing reset then no_reset ()
  else
    fail
      ("This shift has the answer type " ^ shift.text ^ ", but the nearest reset has " ^ reset.text)

(* The position after the type whose code starts at [i]. *)
let rec skip code i depth =
  match get code i with
  | '(' -> skip code (i + 1) (depth + 1)
  | ')' -> if depth = 1 then i + 1 else skip code (i + 1) (depth - 1)
  | _ -> skip code (i + 1) depth

(* A reference to an enclosing variant may mean a different type in each place. *)
let rec same_type code i j count =
  count = 0
  || get code i = get code j && get code i <> '^' && same_type code (i + 1) (j + 1) (count - 1)

(* Whether the type from [start] to [stop] is the one that a wildcard already stands for, if any. *)
let rec is_consistent code (wildcard : char) start stop = function
  | [] -> true
  | (other, earlier) :: rest ->
      if other <> wildcard then is_consistent code wildcard start stop rest
      else same_type code earlier start (stop - start)

let rec fits pattern i code j bound =
  if i = length pattern then true
  else if get pattern i <> '?' then
    get pattern i = get code j && fits pattern (i + 1) code (j + 1) bound
  else
    get code j = '('
    &&
    let wildcard = get pattern (i + 1) and stop = skip code j 0 in
    if wildcard = '_' then fits pattern (i + 2) code stop bound
    else
      is_consistent code wildcard j stop bound
      && fits pattern (i + 2) code stop ((wildcard, j) :: bound)

(* For an answer type that is one wildcard. *)
let require_reset () = if is_missing (nearest_reset ()) then no_reset ()

(* For an answer type without wildcards. *)
let require_same shift =
  let reset = nearest_reset () in
  if is_missing reset || shift.code <> reset.code then mismatch shift reset

let require_instance shift =
  let reset = nearest_reset () in
  if is_missing reset || not (fits shift.code 0 reset.code 0 []) then mismatch shift reset
