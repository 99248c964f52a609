(* Keeps objects of every kind alive, and prints often: that is when words are overwritten. *)
type shape = Dot | Circle of float | Box of float * float | Group of shape list

type body = { mutable x : float; mutable speed : float }

let rec area = function
  | Dot -> 0.
  | Circle radius -> 3. *. radius *. radius
  | Box (width, height) -> width *. height
  | Group shapes -> List.fold_left (fun sum shape -> sum +. area shape) 0. shapes

let () =
  let table = Hashtbl.create 8 in
  let shapes = Array.make 16 Dot in
  let bodies = Array.init 4 (fun i -> { x = float_of_int i; speed = 1. }) in
  let text = Buffer.create 4 in
  for round = 1 to 60 do
    print_char '.';
    let size = float_of_int round in
    shapes.(round mod 16) <- Group [ Circle size; Box (size, 2.); Dot ];
    Array.iter (fun body -> body.x <- body.x +. (body.speed *. area shapes.(3))) bodies;
    Buffer.add_string text (string_of_int (1000 / (1 + Hashtbl.length table)));
    Hashtbl.replace table (Buffer.contents text) (Array.sub shapes 2 5, Int64.of_int round);
    if compare shapes.(1) shapes.(2) > 0 then Buffer.clear text
  done
