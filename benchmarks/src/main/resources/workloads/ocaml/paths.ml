(* Shortest paths from n sources in a graph of 10,000 nodes: records, arrays and mutation. *)
type edge = { target : int; weight : int }
type entry = { node : int; distance : int }
type heap = { entries : entry array; mutable size : int }

let nodes = 10_000
let degree = 5

let push heap entry =
  let rec rise at =
    let parent = (at - 1) / 2 in
    if at > 0 && heap.entries.(parent).distance > entry.distance then begin
      heap.entries.(at) <- heap.entries.(parent);
      rise parent
    end
    else heap.entries.(at) <- entry
  in
  rise heap.size;
  heap.size <- heap.size + 1

let pop heap =
  let nearest = heap.entries.(0) in
  heap.size <- heap.size - 1;
  let last = heap.entries.(heap.size) in
  let distance at = if at < heap.size then heap.entries.(at).distance else max_int in
  let rec sink at =
    let left = 2 * at + 1 in
    let child = if distance (left + 1) < distance left then left + 1 else left in
    if distance child < last.distance then begin
      heap.entries.(at) <- heap.entries.(child);
      sink child
    end
    else heap.entries.(at) <- last
  in
  sink 0;
  nearest

let distances graph source =
  let start = { node = source; distance = 0 } in
  let heap = { entries = Array.make (nodes * degree + 1) start; size = 1 } in
  let best = Array.make nodes max_int in
  best.(source) <- 0;
  while heap.size > 0 do
    let { node; distance } = pop heap in
    let relax { target; weight } =
      if distance + weight < best.(target) then begin
        best.(target) <- distance + weight;
        push heap { node = target; distance = distance + weight }
      end
    in
    if distance = best.(node) then List.iter relax graph.(node)
  done;
  best

let run n =
  let edge node i =
    { target = (node * (i * i * 7 + 1) + i + 1) mod nodes; weight = (node * 13 + i * 7) mod 97 + 1 }
  in
  let graph = Array.init nodes (fun node -> List.init degree (edge node)) in
  let sum = ref 0 in
  for source = 1 to n do
    sum := Array.fold_left (fun acc d -> (acc * 31 + d) mod 1000003) !sum (distances graph source)
  done;
  !sum
