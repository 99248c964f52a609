(* not ocaml: shift and reset *)
(* A continuation that runs twice through the library changes no immutable value. *)
let both a b = shift (fun k -> let first = k a in first ^ " " ^ k b)
let digits list = String.concat "" (List.map string_of_int list)

let () = print_endline (reset (fun () -> String.map (fun c -> both c '-') "ab"))
(* expect: ab a- -b -- *)

let () = print_endline (reset (fun () -> digits (List.map (fun n -> both n 0) [ 1; 2 ])))
(* expect: 12 10 02 00 *)

let () = print_endline (reset (fun () -> digits (List.filter (fun _ -> both true false) [ 1; 2 ]) ^ "."))
(* expect: 12. 1. 2. . *)

(* A traversal that is resumed after its table has grown still sees each binding once. *)
let () =
  let table = Hashtbl.create 16 and resume = ref (fun () -> 0) in
  for i = 1 to 30 do Hashtbl.add table i () done;
  let pause () = shift (fun k -> resume := k; 0) in
  let add key () sum =
    if sum = 0 then pause ();
    if key <= 30 then sum + key else sum
  in
  ignore (reset (fun () -> Hashtbl.fold add table 0));
  for i = 31 to 70 do Hashtbl.add table i () done;
  Printf.printf "%d\n" (!resume ()) (* expect: 465 *)
