let rec word_end template index =
  if index = String.length template then index
  else
    match template.[index] with
    | 'a' .. 'z' | 'A' .. 'Z' | '0' .. '9' | '_' -> word_end template (index + 1)
    | _ -> index

(* The name at [start], and the index after it. Any character can begin a name. *)
let read_name template start =
  let char_at index =
    if index < String.length template then template.[index] else raise Not_found
  in
  let bracketed opening closing =
    let rec close index depth =
      let c = char_at index in
      if c = opening then close (index + 1) (depth + 1)
      else if c <> closing then close (index + 1) depth
      else if depth > 0 then close (index + 1) (depth - 1)
      else index
    in
    let stop = close (start + 1) 0 in
    (String.sub template (start + 1) (stop - start - 1), stop + 1)
  in
  match char_at start with
  | '(' -> bracketed '(' ')'
  | '{' -> bracketed '{' '}'
  | _ ->
    let stop = word_end template (start + 1) in
    (String.sub template start (stop - start), stop)

let expand emit lookup template =
  let length = String.length template in
  let rec from index =
    if index < length then
      match template.[index] with
      | '\\' when index + 1 < length ->
        if template.[index + 1] <> '$' then emit '\\';
        emit template.[index + 1];
        from (index + 2)
      | '$' ->
        let name, next = read_name template (index + 1) in
        String.iter emit (lookup name);
        from next
      | c ->
        emit c;
        from (index + 1)
  in
  from 0
