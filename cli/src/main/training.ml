(* The launcher runs this once, to learn which of the engine's classes a typical script loads. *)
module Names = Map.Make (String)

type shape = Circle of float | Box of { width : int; height : int }

exception Empty

let area = function
  | Circle radius -> Float.pi *. radius *. radius
  | Box { width; height } -> float_of_int (width * height)

let () =
  let areas = Hashtbl.create 16 in
  for i = 1 to 500_000 do
    let shape = if i mod 2 = 0 then Circle 1.5 else Box { width = i; height = 2 } in
    Hashtbl.replace areas (i mod 100) (area shape)
  done;
  let total = try Hashtbl.fold (fun _ -> ( +. )) areas 0.0 with Empty -> 0.0 in
  Names.singleton "total" [| total |]
  |> Names.iter (fun name values -> Printf.printf "%s: %.2f\n" name values.(0))
