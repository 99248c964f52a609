(* The labelled modules. *)
let ints list = print_endline (String.concat " " (List.map string_of_int list))
let strings list = print_endline (String.concat "|" (List.map String.escaped list))

open StdLabels
open MoreLabels
module Names = Map.Make (String)
module Numbers = Set.Make (Int)

let () =
  ints (List.map [ 3; 1; 2 ] ~f:succ |> List.sort ~cmp:compare);
  ints [ List.fold_left ~init:0 [ 1; 2 ] ~f:( - ); List.fold_right ~f:( - ) ~init:0 [ 1; 2 ] ];
  let a = Array.init 5 ~f:Fun.id in
  Array.blit ~len:2 ~dst:a ~dst_pos:0 ~src:a ~src_pos:3;
  ints (Array.to_list (Array.sub a ~len:3 ~pos:1));
  strings (String.sub ~len:2 ~pos:1 "abcd" :: String.split_on_char ~sep:' ' "a b");
  strings [ Bytes.sub_string (Bytes.init 3 ~f:(fun _ -> 'x')) ~pos:1 ~len:2 ];
  let table = Hashtbl.create 8 in
  Hashtbl.replace table ~data:1 ~key:"a";
  Hashtbl.fold table ~init:Names.empty ~f:Names.add
  |> Names.iter ~f:(fun ~key ~data -> Printf.printf "%s=%d\n" key data);
  ints (Numbers.elements (Numbers.map (Numbers.of_list [ 1; 2; 3 ]) ~f:(fun n -> n / 2)))
