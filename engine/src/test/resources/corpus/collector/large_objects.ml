(* heavy *)
(* limits: heap=8m *)
let total = ref 0

let () =
  for round = 1 to 40 do
    let cells = Array.make 100_000 (Some round) and text = String.make 300_000 'a' in
    cells.(99_999) <- Some (String.length text);
    total := !total + Option.get cells.(0) + Option.get cells.(99_999)
  done

let () = print_endline (string_of_int !total) (* expect: 12000820 *)
