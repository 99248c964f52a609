type program
type t = { pattern : string; program : program }

exception Error of string

(* [offsets] holds the start and the stop of each group. *)
type found = { regex : t; subject : string; offsets : int array }

external make_program : string -> int -> (program, string) result = "regex_compile"
external group_count : program -> int = "regex_group_count"
external group_number : program -> string -> int = "regex_group_number"
external matches_whole : program -> string -> bool option = "regex_matches"
external scan : program -> string -> int -> int -> int array list option = "regex_search"

let compile ?(ignore_case = false) ?(multiline = false) ?(dot_all = false) pattern =
  let flag is_set bit = if is_set then bit else 0 in
  match make_program pattern (flag ignore_case 1 + flag dot_all 2 + flag multiline 4) with
  | Ok program -> { pattern; program }
  | Stdlib.Error reason -> raise (Error ("Regex.compile: " ^ Utf8.quoted pattern ^ ": " ^ reason))

let pattern regex = regex.pattern

let quote text =
  let buffer = Buffer.create (String.length text) in
  let add c =
    if String.contains {|\.+*?()|[]{}^$-|} c then Buffer.add_char buffer '\\';
    Buffer.add_char buffer c
  in
  String.iter add text;
  Buffer.contents buffer

let decoded = function
  | Some result -> result
  | None -> raise (Error "Regex: the text is not valid UTF-8")

(* Finding the groups takes a second pass, so they are found only when wanted. *)
let occurrences ~most ~with_groups regex subject =
  let last_group = if with_groups then group_count regex.program else 0 in
  let reversed = decoded (scan regex.program subject most last_group) in
  List.rev_map (fun offsets -> { regex; subject; offsets }) reversed

let between s start stop = String.sub s start (stop - start)
let bounds found = (found.offsets.(0), found.offsets.(1))
let text found = between found.subject found.offsets.(0) found.offsets.(1)

let group found number =
  if number < 0 || number >= Array.length found.offsets / 2 then
    raise (Error ("Regex: the pattern has no group " ^ string_of_int number));
  let start = found.offsets.(2 * number) and stop = found.offsets.((2 * number) + 1) in
  if start < 0 then None else Some (between found.subject start stop)

let number_of regex name =
  match group_number regex.program name with
  | -1 -> raise (Error ("Regex: the pattern has no group " ^ Utf8.quoted name))
  | number -> number

let named_group found name = group found (number_of found.regex name)
let group_or_empty found number = Option.value (group found number) ~default:""
let first = function [] -> None | found :: _ -> Some found

let matches regex subject = decoded (matches_whole regex.program subject)
let contains regex subject = occurrences ~most:1 ~with_groups:false regex subject <> []
let search regex subject = first (occurrences ~most:1 ~with_groups:true regex subject)
let search_all regex subject = occurrences ~most:max_int ~with_groups:true regex subject
let texts ~most regex subject = List.map text (occurrences ~most ~with_groups:false regex subject)
let find regex subject = first (texts ~most:1 regex subject)
let find_all regex subject = texts ~most:max_int regex subject

let groups regex subject =
  let all found = List.init (group_count regex.program) (fun i -> group_or_empty found (i + 1)) in
  Option.map all (search regex subject)

let split regex subject =
  let size = String.length subject in
  let cut (pieces, start) found =
    match bounds found with
    | first, last when last = 0 || first = size -> (pieces, start)
    | first, last -> (between subject start first :: pieces, last)
  in
  let separators = occurrences ~most:max_int ~with_groups:false regex subject in
  let pieces, start = List.fold_left cut ([], 0) separators in
  List.rev (between subject start size :: pieces)

(* Replacing *)

type piece = Literal of string | Group of int

let template regex by =
  let size = String.length by in
  let reference name =
    match int_of_string_opt name with
    | Some number when number >= 0 && number <= group_count regex.program -> Group number
    | _ -> Group (number_of regex name)
  in
  (* Reads what follows a dollar, and gives its piece and where that stops. *)
  let after_dollar start =
    let digits_stop = Numerals.skip_digits by start in
    if digits_stop > start then (reference (between by start digits_stop), digits_stop)
    else if Numerals.is_among "$" by start then (Literal "$", start + 1)
    else
      match String.index_from_opt by start '}' with
      | Some brace when by.[start] = '{' -> (reference (between by (start + 1) brace), brace + 1)
      | _ -> raise (Error "Regex: in a replacement, write $1 or ${name} for a group and $$ for $")
  in
  let rec pieces reversed start =
    match String.index_from_opt by start '$' with
    | None -> List.rev (Literal (between by start size) :: reversed)
    | Some dollar ->
      let piece, stop = after_dollar (dollar + 1) in
      pieces (piece :: Literal (between by start dollar) :: reversed) stop
  in
  pieces [] 0

let substitute replacement subject matches =
  let add (pieces, start) found =
    let first, last = bounds found in
    (replacement found :: between subject start first :: pieces, last)
  in
  let pieces, start = List.fold_left add ([], 0) matches in
  String.concat "" (List.rev (between subject start (String.length subject) :: pieces))

let replace_some ~most regex by subject =
  let pieces = template regex by in
  let expand found = function Literal text -> text | Group number -> group_or_empty found number in
  let replacement found = String.concat "" (List.map (expand found) pieces) in
  let with_groups = String.contains by '$' in
  substitute replacement subject (occurrences ~most ~with_groups regex subject)

let replace regex ~by subject = replace_some ~most:max_int regex by subject
let replace_first regex ~by subject = replace_some ~most:1 regex by subject
let replace_with regex f subject = substitute f subject (search_all regex subject)
