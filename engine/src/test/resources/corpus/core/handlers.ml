exception Code of int

let show n = print_endline (string_of_int n)
let rec dive n = if n = 0 then raise (Code 7) else 1 + dive (n - 1)
let () = show (try dive 1000 with Code n -> n) (* expect: 7 *)
let () = show (try (try dive 3 with Not_found -> 0) with Code n -> n + 1) (* expect: 8 *)
let () = show (try (try dive 3 with Code n -> raise (Code (n * 2))) with Code n -> n) (* expect: 14 *)

(* The cases for values are outside the handler. *)
let () = show (try (match 1 with n -> dive n | exception Code _ -> 0) with Code n -> -n) (* expect: -7 *)

(* A handler that has been left is gone. *)
let () = show (try ignore (try 1 with Code _ -> 2); dive 0 with Code n -> n * 100) (* expect: 700 *)
