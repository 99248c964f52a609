(* n rounds of sorting and grouping 2,000 tuples: polymorphic compare, equality and hashing. *)
type grade = Bronze | Silver | Gold of int

let row round i =
  let key = (i * 7919 + round * 31) mod 1009 in
  let grade = match key mod 3 with 0 -> Bronze | 1 -> Silver | _ -> Gold (key mod 5) in
  (grade, "city" ^ string_of_int (key mod 40), key)

let run n =
  let sum = ref 0 in
  for round = 1 to n do
    let rows = Array.init 2000 (row round) in
    let distinct = List.sort_uniq compare (Array.to_list rows) in
    Array.stable_sort (fun (_, a, _) (_, b, _) -> compare b a) rows;
    let groups = Hashtbl.create 16 in
    Array.iter (fun (grade, city, key) -> Hashtbl.replace groups (grade, city) key) rows;
    let visit acc (grade, city, key) =
      let bonus = if grade = Gold 2 then 7 else 0 in
      (acc * 31 + key + bonus + Hashtbl.find groups (grade, city)) mod 1000003
    in
    sum := List.fold_left visit !sum distinct
  done;
  !sum
