let where f = try ignore (f ()) with Match_failure (_, line, column) | Assert_failure (_, line, column) -> Printf.printf "%d:%d\n" line column
let () = where (fun () -> match 1 with 2 -> ())
let () = where (fun () -> let Some x = None in x)
let () = where (fun () -> let y = 1 and Some x = None in x + y)
let () = where (fun () -> (function [] -> ()) [ 1 ])
let () = where (fun () -> (fun y (Some x) z -> ()) 1 None)
let () = where (fun () -> assert (1 > 2))
