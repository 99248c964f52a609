external stop : int -> 'a = "sys_exit"

let actions () : (unit -> unit) list =
  match Cell.get Cell.exit_actions with
  | Some actions -> actions
  | None -> []

let register action = Cell.set Cell.exit_actions (Some (action :: actions ()))

let rec run_actions () =
  match actions () with
  | [] -> ()
  | action :: rest ->
    Cell.set Cell.exit_actions (if rest == [] then None else Some rest);
    action ();
    run_actions ()

let exit status =
  run_actions ();
  stop status
