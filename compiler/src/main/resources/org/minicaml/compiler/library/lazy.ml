type 'a t = 'a lazy_t

exception Undefined

(* The compiler makes the cells, as Suspended or Done. The state says what the payload is. *)
type state =
  | Suspended (* the function that computes the value *)
  | Running
  | Done (* the value *)
  | Raised (* the exception *)

type payload
type cell = { mutable state : state; mutable payload : payload }

external cell : 'a t -> cell = "%identity"
external pack : 'a -> payload = "%identity"
external unpack : payload -> 'a = "%identity"

let settle cell state payload =
  cell.state <- state;
  cell.payload <- payload

let compute cell =
  match cell.state with
  | Done -> cell.payload
  | Running -> raise Undefined
  | Raised -> raise (unpack cell.payload)
  | Suspended -> (
      let thunk : unit -> payload = unpack cell.payload in
      settle cell Running (pack ());
      match thunk () with
      | value ->
          settle cell Done value;
          value
      | exception error ->
          settle cell Raised (pack error);
          raise error)

let is_val suspension = (cell suspension).state = Done

let force (suspension : 'a t) : 'a =
  let cell = cell suspension in
  unpack (if cell.state = Done then cell.payload else compute cell)

let force_val = force
let from_val value = lazy value
let from_fun thunk = lazy (thunk ())
let map f suspension = lazy (f (force suspension))
let map_val f suspension =
  if is_val suspension then from_val (f (force suspension)) else map f suspension
let lazy_from_fun = from_fun
let lazy_from_val = from_val
let lazy_is_val = is_val
