(* Hashtbl: hidden bindings, growth, and OCaml's order of traversal. *)
let attempt f = print_endline (try ignore (f ()); "fine" with e -> Printexc.to_string e)
let ints list = print_endline (String.concat " " (List.map string_of_int list))
let bools list = print_endline (String.concat " " (List.map string_of_bool list))
let or_none option = Option.value option ~default:(-99)

let show table = ints (Hashtbl.fold (fun key value list -> key :: value :: list) table [])

module Caseless = Hashtbl.Make (struct
  type t = string

  let equal a b = String.lowercase_ascii a = String.lowercase_ascii b
  let hash key = Hashtbl.hash (String.lowercase_ascii key)
end)

module Seeded = Hashtbl.MakeSeeded (struct
  type t = int

  let equal = Int.equal
  let hash = Hashtbl.seeded_hash
end)

let () =
  let open Hashtbl in
  let t = create 1 in
  for i = 1 to 70 do
    add t (i mod 25) i;
    if i = 20 then show t
  done;
  show t;
  ints (find_all t 3);
  remove t 3;
  remove t 99;
  replace t 4 0;
  replace t 99 1;
  ints [ find t 3; find t 4; or_none (find_opt t 99); or_none (find_opt t 98); length t ];
  bools [ mem t 0; mem t 25; is_randomized () ];
  attempt (fun () -> find t 25);
  let twin = copy t in
  filter_map_inplace (fun key value -> if value mod 3 = 0 then Some (key + value) else None) t;
  show t;
  ints [ length t; length twin ];
  let { num_bindings; num_buckets; max_bucket_length; bucket_histogram } = stats twin in
  ints (num_bindings :: num_buckets :: max_bucket_length :: Array.to_list bucket_histogram);
  ints (List.of_seq (Seq.append (to_seq_keys t) (to_seq_values t)));
  show (of_seq (to_seq twin));
  show (rebuild t);
  clear twin;
  reset t;
  ints [ length twin; (stats twin).num_buckets; length t; (stats t).num_buckets ];
  (* A table that grows under a traversal does not disturb it. *)
  add_seq t (List.to_seq (List.init 32 (fun i -> (i, i))));
  iter (fun key value -> print_int key; if value = key then add t key (-1)) t;
  show t

let () =
  let names = Caseless.create 8 in
  List.iteri (fun i name -> Caseless.replace names name i) [ "Ada"; "bob"; "ADA"; "Cy"; "Bob" ];
  Caseless.iter (Printf.printf "%s=%d ") names;
  let seeded = Seeded.create ~random:true 8 in
  for i = 1 to 40 do Seeded.add seeded i (i * i) done;
  ints [ Caseless.find names "cY"; Seeded.find seeded 33; Seeded.length seeded ];
  let odd_keys = Hashtbl.create 8 in
  List.iter (fun key -> Hashtbl.replace odd_keys key ()) [ (nan, "a"); (nan, "a"); (0., ""); (-0., "") ];
  Hashtbl.randomize ();
  ints [ Hashtbl.length odd_keys; Bool.to_int (Hashtbl.is_randomized ()) ]
(* random *)
