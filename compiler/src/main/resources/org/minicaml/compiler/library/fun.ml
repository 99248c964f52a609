exception Finally_raised of exn

let id x = x
let const x _ = x
let flip f x y = f y x
let negate test x = not (test x)

let protect ~finally work =
  let clean_up () = try finally () with failure -> raise (Finally_raised failure) in
  match work () with
  | result ->
    clean_up ();
    result
  | exception failure ->
    clean_up ();
    raise failure
