(* Each wildcard meets "the variant around me", which is not the same type in the two places. *)
type numbers = [ `Last of int | `More of numbers ]
type texts = [ `Last of string | `More of texts ]

let swap () = shift (fun k ->
  match (k () : [ `Last of int | `More of _ ] * [ `Last of string | `More of _ ]) with
  | `More a, `More b -> (`More b, `More a)
  | both -> both)

let both : numbers * texts = (`More (`Last 12345678), `More (`Last "text"))
let () = match reset (fun () -> swap (); both) with _, `More (`Last text) -> print_string text | _ -> ()
(* stopped: answer type *)
