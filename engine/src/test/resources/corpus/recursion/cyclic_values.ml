type node = { name : string; mutable next : node; visit : unit -> string }
type point = { x : float; y : float }

let rec ones = 1 :: 2 :: ones
let rec a = { name = "a"; next = b; visit = (fun () -> describe b) }
and b = { name = "b"; next = a; visit = (fun () -> describe a) }
and describe node = node.name ^ suffix ^ string_of_float origin.y
and suffix = String.make 2 '!'
and origin = { x = 1.; y = 2. }

let rec memo =
  let table = Hashtbl.create 8 in
  fun n ->
    if n < 2 then n
    else try Hashtbl.find table n with Not_found -> let r = memo (n - 1) + memo (n - 2) in Hashtbl.add table n r; r

let rec outer = let rec inner = 3 :: middle and middle = 4 :: outer in inner
let rec constant = let _ = fun () -> constant in 5

let () =
  Printf.printf "%d %s %s %b\n" (List.nth ones 5) (a.visit ()) (a.next.visit ()) (a.next.next == a);
  Printf.printf "%d %d %d\n" (memo 50) (List.nth outer 5) constant
