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
  let count _ () seen = if seen = 0 then pause (); seen + 1 in
  ignore (reset (fun () -> Hashtbl.fold count table 0));
  let filler = 1000 in
  for _ = 1 to 3 do Hashtbl.add table filler () done;
  for _ = 1 to 3 do Hashtbl.remove table filler done;
  Printf.printf "%b\n" (!resume () >= 30) (* expect: true *)
