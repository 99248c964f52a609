let say text = print_string text; 0
let line f = ignore (f ()); print_newline ()

type triple = { a : int; b : int; c : int }

let labelled ~a ~b ~c ~d = a + b + c + d
let () = line (fun () -> (say "1", say "2"))
let () = line (fun () -> match (say "1", say "2") with a, b -> a + b)
let () = line (fun () -> let a, b = (say "1", say "2") in a + b)
let () = line (fun () -> let a = say "1" and b = say "2" in a + b)
let () = line (fun () -> [ say "1"; say "2" ], [| say "3"; say "4" |])
let () = line (fun () -> { (ignore (say "0"); { a = 1; b = 1; c = 1 }) with c = say "c"; a = say "a" })
let () = line (fun () -> (ignore (say "f"); labelled) ~a:(say "a") ~c:(say "c") ~d:(say "d"))
let () = line (fun () -> say "x" |> (ignore (say "f"); succ))
let () = line (fun () -> Int64.of_int (say "1") > Int64.of_int (say "2"))
let () = line (fun () -> max (say "1") (say "2"))
let () = line (fun () -> Printf.printf "%d%d" (say "1") (say "2"))
