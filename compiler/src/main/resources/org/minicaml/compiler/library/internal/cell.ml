(* The library's state. Each program links its own copy of the library, so state that programs
   share lives in the heap's cells, which start as [None]. *)

type 'a t = int

external get : 'a t -> 'a option = "%state_get"
external set : 'a t -> 'a option -> unit = "%state_set"

(* Each cell has one user, which fixes its type. *)
let random_state = 0
let hash_seeds = 1
let exit_actions = 2
let clock_origin = 3

let get_or_create cell create =
  match get cell with
  | Some content -> content
  | None ->
    let content = create () in
    set cell (Some content);
    content
