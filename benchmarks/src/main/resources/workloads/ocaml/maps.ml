(* n rounds of indexing 2,000 orders by customer and by product: Map, Set and functors. *)
module Ints = Set.Make (Int)
module By_id = Map.Make (Int)
module By_name = Map.Make (String)

let products = Array.init 200 (fun i -> "product-" ^ string_of_int (i * 37 mod 211))

let index round =
  let rec add i customers sales =
    if i = 2000 then (customers, sales)
    else
      let customer = (i * 7919 + round) mod 503 and product = (i * i + round) mod 200 in
      let bought = Option.value (By_id.find_opt customer customers) ~default:Ints.empty in
      let count = function None -> Some 1 | Some sold -> Some (sold + 1) in
      add (i + 1)
        (By_id.add customer (Ints.add product bought) customers)
        (By_name.update products.(product) count sales)
  in
  add 0 By_id.empty By_name.empty

let run n =
  let sum = ref 0 in
  for round = 1 to n do
    let customers, sales = index round in
    let everything = By_id.fold (fun _ -> Ints.union) customers Ints.empty in
    let popular = By_name.filter (fun _ sold -> sold > 20) sales in
    sum := (!sum * 31 + Ints.fold ( + ) everything (By_name.cardinal popular)) mod 1000003
  done;
  !sum
