(* Old objects come to point at young ones, by every kind of store. *)
type cell = { mutable items : int list }

let churn () = ignore (Sys.opaque_identity (List.init 20 Fun.id))
let table = Array.make 300 []
let cell = { items = [] }
let suspended = lazy (List.init 5 succ)

let () =
  for i = 0 to 99 do
    table.(i) <- [ i; i ];
    cell.items <- i :: cell.items;
    Array.blit [| [ i ] |] 0 table (100 + i) 1;
    Array.fill table (200 + i) 1 [ -i; 1 ];
    if i = 50 then ignore (Lazy.force suspended);
    churn ()
  done

let sum = List.fold_left ( + ) 0
let total = Array.fold_left (fun n items -> n + sum items) 0 table
let () = Printf.printf "%d %d %d\n" total (sum cell.items) (sum (Lazy.force suspended)) (* expect: 10000 4950 15 *)
