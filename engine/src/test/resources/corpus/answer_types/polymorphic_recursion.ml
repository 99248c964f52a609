let rec go : 'a. 'a -> (unit -> unit) option -> 'a = fun x leave -> (* error: less general *)
  match leave with
  | Some leave -> reset (fun () -> leave (); x)
  | None -> print_string (go "text" (Some (fun () -> shift (fun _ -> x)))); x

let _ = go 12345678 None
