module Original = struct type t = Leaf | Node of int end
type t = Original.t = Leaf | Node of int

let size = function Original.Leaf -> 0 | Node n -> n
let () = Printf.printf "%d %d\n" (size Leaf) (size (Original.Node 2)) (* expect: 0 2 *)
