(* Prints from deep inside calls, handlers and captured continuations. *)
exception Found of int list

type step = Done | Next of int * (unit -> step)

let add3 a b c = a + b + c

let rec descend depth pending =
  if depth mod 7 = 0 then print_char '.';
  if depth = 0 then raise (Found (List.map (fun f -> f 1) pending))
  else if depth mod 10 = 0 then
    try descend (depth - 1) pending with Found values -> List.length values
  else 1 + descend (depth - 1) (Sys.opaque_identity add3 depth 2 :: pending)

let rec walk n =
  if n > 0 then begin
    walk (n - 1);
    shift (fun resume -> Next (descend 25 [], resume))
  end

let rec drain total = function
  | Done -> total
  | Next (n, resume) -> drain (total + n + escape (fun leave -> 1 + leave 2)) (resume ())

let () = print_int (drain 0 (reset (fun () -> walk 15; Done)))
