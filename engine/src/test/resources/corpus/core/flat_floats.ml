(* Arrays and records of floats are flat, also when polymorphic code makes or reads them. *)
type point = { mutable x : float; y : float }
type 'a box = { content : 'a }

let show x = print_endline (string_of_float x)
let pair = Sys.opaque_identity (fun a b -> [| a; b |])
let swap = Sys.opaque_identity (fun cells -> let a = cells.(0) in cells.(0) <- cells.(1); cells.(1) <- a)
let cells = pair 1.5 2.5
let () = swap cells
let () = show (cells.(0) -. cells.(1)) (* expect: 1. *)
let () = show (Array.fold_left ( +. ) 0. (Array.append [||] (Array.map float [| 1; 2 |]))) (* expect: 3. *)
let p = { x = 1.; y = 2. }
let q = { p with y = 5. }
let () = p.x <- p.x +. q.y
let () = show (p.x *. q.x) (* expect: 6. *)
let () = show (Sys.opaque_identity { content = 0.25 }).content (* expect: 0.25 *)
let () = print_endline (string_of_bool (p > q && cells = [| 2.5; 1.5 |])) (* expect: true *)
