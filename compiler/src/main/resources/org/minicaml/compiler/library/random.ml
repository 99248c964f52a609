(* A lagged Fibonacci generator, F(55, 24, +) on 30 bits, with one term scrambled. *)

external md5 : string -> string = "sys_digest"
external entropy : unit -> int = "sys_entropy"
external word_at : string -> int -> int = "%bytes_get32"

module State = struct
  type t = { terms : int array; mutable position : int }

  let long_lag = 55
  let short_lag = 24
  let max_bits = 0x3fff_ffff

  (* A chain of digests, each of the one before and a number of the seed, stirs the terms. *)
  let make seed =
    let seed = if Array.length seed = 0 then [| 0 |] else seed in
    let terms = Array.init long_lag (fun i -> i) in
    let rec stir step digest =
      if step < long_lag + max long_lag (Array.length seed) then begin
        let digest = md5 (digest ^ string_of_int seed.(step mod Array.length seed)) in
        let i = step mod long_lag in
        terms.(i) <- (terms.(i) lxor word_at digest 0) land max_bits;
        stir (step + 1) digest
      end
    in
    stir 0 "x";
    { terms; position = 0 }

  let make_self_init () = make [| entropy (); entropy () |]
  let copy state = { state with terms = Array.copy state.terms }

  let bits state =
    let wrap i = if i >= long_lag then i - long_lag else i in
    let position = wrap (state.position + 1) in
    let oldest = state.terms.(position) in
    let scrambled = oldest lxor (oldest lsr 25) in
    let term = (state.terms.(wrap (position + short_lag)) + scrambled) land max_bits in
    state.position <- position;
    state.terms.(position) <- term;
    term

  (* Reduces a draw from 0 to [greatest], and draws again when it falls in the last, partial round
     of remainders. *)
  let below bound greatest draw state =
    let rec attempt () =
      let n = draw state in
      let remainder = n mod bound in
      if n - remainder > greatest - bound + 1 then attempt () else remainder
    in
    attempt ()

  let int state bound =
    if bound <= 0 || bound > max_bits then invalid_arg "Random.int"
    else below bound max_bits bits state

  let upper_bits count state = bits state lsr (30 - count)

  let bits31 state =
    let low = upper_bits 15 state in
    (upper_bits 16 state lsl 15) lor low

  let bits62 state =
    let low = upper_bits 20 state in
    let middle = upper_bits 21 state in
    (upper_bits 21 state lsl 41) lor (middle lsl 20) lor low

  let full_int state bound =
    if bound <= 0 then invalid_arg "Random.full_int"
    else if bound <= max_bits then int state bound
    else if bound <= 0x7fff_ffff then below bound 0x7fff_ffff bits31 state
    else below bound max_int bits62 state

  let int32 state bound =
    let draw state =
      let low = bits state in
      ((bits state land 1) lsl 30) lor low
    in
    if bound <= 0l then invalid_arg "Random.int32"
    else Int32.of_int (below (Int32.to_int bound) 0x7fff_ffff draw state)

  let rec int64 state bound =
    if bound <= 0L then invalid_arg "Random.int64";
    let low = bits state in
    let middle = bits state in
    let high = Int64.shift_left (Int64.of_int (bits state land 7)) 60 in
    let n = Int64.logor high (Int64.of_int ((middle lsl 30) lor low)) in
    let remainder = Int64.rem n bound in
    if Int64.sub n remainder > Int64.succ (Int64.sub Int64.max_int bound) then int64 state bound
    else remainder

  let float state bound =
    let low = float_of_int (bits state) in
    let high = float_of_int (bits state) in
    ((low *. 0x1p-30) +. high) *. 0x1p-30 *. bound

  let bool state = bits state land 1 = 0
end

let default_state () = State.make [| 27182818 |]
let current () = Cell.get_or_create Cell.random_state default_state
let install (state : State.t) = Cell.set Cell.random_state (Some state)
let get_state () = State.copy (current ())
let set_state state = install (State.copy state)
let full_init seed = install (State.make seed)
let init seed = full_init [| seed |]
let self_init () = install (State.make_self_init ())
let bits () = State.bits (current ())
let int bound = State.int (current ()) bound
let full_int bound = State.full_int (current ()) bound
let int32 bound = State.int32 (current ()) bound
let int64 bound = State.int64 (current ()) bound
let float bound = State.float (current ()) bound
let bool () = State.bool (current ())
