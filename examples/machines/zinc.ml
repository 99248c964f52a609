(* Leroy's ZINC machine with exceptions and delimited control, beside the interpreter it derives
   from. Defunctionalizing the interpreter's continuations gives the return stack, and its
   meta-continuation gives the dump. *)

type operator = Add | Subtract | Multiply

type expr =
  | Int of int
  | Var of string
  | Fun of string * expr
  | Fix of string * string * expr  (* a function that can call itself by the first name *)
  | Apply of expr * expr list  (* evaluated from right to left *)
  | Operate of operator * expr * expr
  | If of expr * expr * expr  (* zero is false *)
  | Raise of expr
  | Try of expr * string * expr
  | Shift of string * expr
  | Reset of expr

let operate = function Add -> ( + ) | Subtract -> ( - ) | Multiply -> ( * )
let stuck reason = failwith ("stuck: " ^ reason)

(* [k] takes the result and [h] an exception, both as far as the nearest reset. The last argument
   of everything is the meta-continuation: the pairs that wait at the resets around it. *)
module Interpreter = struct
  type value = Number of int | Function of (value -> continuation -> continuation -> meta -> string)
  and continuation = value -> meta -> string
  and meta = Meta of (continuation * continuation) list

  let to_int = function Number n -> n | Function _ -> stuck "not an integer"
  let show = function Number n -> string_of_int n | Function _ -> "<fun>"
  let push k h (Meta waiting) = Meta ((k, h) :: waiting)

  let pop_result value = function
    | Meta [] -> show value
    | Meta ((k, _) :: waiting) -> k value (Meta waiting)

  let pop_exception value = function
    | Meta [] -> "uncaught " ^ show value
    | Meta ((_, h) :: waiting) -> h value (Meta waiting)

  let rec apply f arguments k h =
    match (f, arguments) with
    | _, [] -> k f
    | Function f, first :: rest -> f first (fun result -> apply result rest k h) h
    | Number _, _ :: _ -> stuck "not a function"

  let rec eval expr env k h meta =
    match expr with
    | Int n -> k (Number n) meta
    | Var name -> k (List.assoc name env) meta
    | Fun (parameter, body) ->
        k (Function (fun value -> eval body ((parameter, value) :: env))) meta
    | Fix (name, parameter, body) ->
        let rec self value = eval body ((parameter, value) :: (name, Function self) :: env) in
        k (Function self) meta
    | Apply (f, arguments) ->
        eval_all arguments env (fun values -> eval f env (fun f -> apply f values k h) h) h meta
    | Operate (operator, a, b) ->
        let combine b a = k (Number (operate operator (to_int a) (to_int b))) in
        eval b env (fun b -> eval a env (combine b) h) h meta
    | If (test, yes, no) ->
        eval test env (fun value -> eval (if to_int value <> 0 then yes else no) env k h) h meta
    | Raise payload -> eval payload env h h meta
    | Try (body, name, handler) ->
        eval body env k (fun value -> eval handler ((name, value) :: env) k h) meta
    | Shift (name, body) ->
        let resume value caller handler meta = k value (push caller handler meta) in
        eval body ((name, Function resume) :: env) pop_result pop_exception meta
    | Reset body -> eval body env pop_result pop_exception (push k h meta)

  and eval_all exprs env k h =
    match exprs with
    | [] -> k []
    | first :: rest ->
        eval_all rest env (fun values -> eval first env (fun value -> k (value :: values)) h) h

  let run expr = eval expr [] pop_result pop_exception (Meta [])
end

module Code = struct
  type instruction =
    | Const of int
    | Access of int  (* load the variable with this de Bruijn index *)
    | Cur of t  (* make a closure whose code expects its argument in the environment *)
    | Currec of t  (* the same, with the closure itself under the argument *)
    | Grab  (* take a waiting argument, or return a partial application *)
    | Pushmark  (* start a call's arguments *)
    | Push
    | Apply
    | Appterm  (* a tail call: the arguments join those that are waiting *)
    | Return  (* return, or apply the result to a waiting argument *)
    | Operate of operator
    | Branch of t * t
    | Exn  (* raise the accumulator *)
    | Pushtrap of t  (* install a handler, which finds the exception in the environment *)
    | Poptrap
    | Endlet  (* drop the innermost variable *)
    | Shift of t
    | Reset of t

  and t = instruction list
end

module Compiler = struct
  let rec index name = function
    | [] -> stuck (name ^ " is unbound")
    | first :: rest -> if first = name then 0 else 1 + index name rest

  (* Code that leaves the value in the accumulator and goes on with [next]. *)
  let rec compile expr scope (next : Code.t) : Code.t =
    match expr with
    | Int n -> Const n :: next
    | Var name -> Access (index name scope) :: next
    | Fun (parameter, body) -> Cur (compile_tail body (parameter :: scope)) :: next
    | Fix (name, parameter, body) -> Currec (compile_tail body (parameter :: name :: scope)) :: next
    | Apply (f, arguments) -> Pushmark :: compile_call f arguments scope (Code.Apply :: next)
    | Operate (operator, a, b) ->
        compile b scope (Push :: compile a scope (Operate operator :: next))
    | If (test, yes, no) ->
        compile test scope [ Branch (compile yes scope next, compile no scope next) ]
    | Raise payload -> compile payload scope [ Exn ]
    | Try (body, name, handler) ->
        let handler = compile handler (name :: scope) (Endlet :: next) in
        Pushtrap handler :: compile body scope (Poptrap :: next)
    | Shift (name, body) -> Shift (compile body (name :: scope) []) :: next
    | Reset body -> Reset (compile body scope []) :: next

  (* Code for the body of a function. *)
  and compile_tail expr scope : Code.t =
    match expr with
    | Fun (parameter, body) -> Grab :: compile_tail body (parameter :: scope)
    | Apply (f, arguments) -> compile_call f arguments scope [ Appterm ]
    | If (test, yes, no) ->
        compile test scope [ Branch (compile_tail yes scope, compile_tail no scope) ]
    | _ -> compile expr scope [ Return ]

  and compile_call f arguments scope call =
    let push_before code argument = compile argument scope (Push :: code) in
    List.fold_left push_before (compile f scope call) arguments
end

module Machine = struct
  open Code

  type value =
    | Number of int
    | Closure of Code.t * env
    | Cnt of context  (* a continuation captured by [Shift] *)

  and env = value list
  and argument = Mark | Value of value
  and frame = Caller of Code.t * env | Trap of Code.t * env * argument list

  (* The state up to the nearest reset, apart from the accumulator. The dump is a list of these. *)
  and context = { code : Code.t; env : env; arguments : argument list; returns : frame list }

  let show = function Number n -> string_of_int n | Closure _ | Cnt _ -> "<fun>"
  let start code env = { code; env; arguments = []; returns = [] }

  let rec step accumulator state dump =
    match (state.code, dump) with
    | instruction :: code, _ -> execute instruction accumulator { state with code } dump
    | [], outer :: dump -> step accumulator outer dump
    | [], [] -> show accumulator

  and execute instruction accumulator ({ code; env; arguments; returns } as state) dump =
    let load value = step value state dump in
    let continue state = step accumulator state dump in
    match (instruction, accumulator, arguments) with
    | Const n, _, _ -> load (Number n)
    | Access index, _, _ -> load (List.nth env index)
    | Cur body, _, _ -> load (Closure (body, env))
    | Currec body, _, _ ->
        let rec self = Closure (body, self :: env) in
        load self
    | Pushmark, _, _ -> continue { state with arguments = Mark :: arguments }
    | Push, _, _ -> continue { state with arguments = Value accumulator :: arguments }
    | Apply, _, _ -> call accumulator arguments (Caller (code, env) :: returns) dump
    | (Appterm | Return), _, Value _ :: _ -> call accumulator arguments returns dump
    | Return, _, Mark :: arguments -> return accumulator arguments returns dump
    | Grab, _, Value value :: arguments -> continue { state with env = value :: env; arguments }
    | Grab, _, Mark :: arguments -> return (Closure (code, env)) arguments returns dump
    | Operate operator, Number a, Value (Number b) :: arguments ->
        step (Number (operate operator a b)) { state with arguments } dump
    | Branch (yes, no), Number n, _ -> continue { state with code = (if n <> 0 then yes else no) }
    | Pushtrap handler, _, _ ->
        continue { state with returns = Trap (handler, env, arguments) :: returns }
    | Poptrap, _, _ -> continue { state with returns = List.tl returns }
    | Endlet, _, _ -> continue { state with env = List.tl env }
    | Exn, _, _ -> unwind accumulator returns dump
    | Shift body, _, _ -> continue (start body (Cnt state :: env))
    | Reset body, _, _ -> step accumulator (start body env) (state :: dump)
    | (Appterm | Return | Grab | Operate _ | Branch _), _, _ -> stuck "a wrong operand"

  and call f arguments returns dump =
    match (f, arguments) with
    | Closure (code, env), Value value :: arguments ->
        step f { code; env = value :: env; arguments; returns } dump
    | Cnt captured, Value value :: arguments ->
        step value captured ({ code = [ Return ]; env = []; arguments; returns } :: dump)
    | _ -> stuck "not a function"

  and return value arguments returns dump =
    match returns with
    | Caller (code, env) :: returns -> step value { code; env; arguments; returns } dump
    | _ -> stuck "no caller"

  and unwind value returns dump =
    match (returns, dump) with
    | Trap (code, env, arguments) :: returns, _ ->
        step value { code; env = value :: env; arguments; returns } dump
    | Caller _ :: returns, _ -> unwind value returns dump
    | [], outer :: dump -> unwind value outer.returns dump
    | [], [] -> "uncaught " ^ show value

  let run expr = step (Number 0) (start (Compiler.compile expr [] []) []) []
end

module Samples = struct
  let ( $ ) name arguments = Apply (Var name, arguments)
  let add a b = Operate (Add, a, b)
  let subtract a b = Operate (Subtract, a, b)
  let multiply a b = Operate (Multiply, a, b)
  let let_ name value body = Apply (Fun (name, body), [ value ])
  let x = Var "x"
  let y = Var "y"

  let sum =
    let body = Fun ("y", If (x, "sum" $ [ subtract x (Int 1); add x y ], y)) in
    Apply (Fix ("sum", "x", body), [ Int 100; Int 0 ])

  let too_few_and_too_many =
    let identity = Fun ("x", x) and minus = Fun ("x", Fun ("y", subtract x y)) in
    let_ "from_ten" (Apply (minus, [ Int 10 ])) (Apply (identity, [ Var "from_ten"; Int 3 ]))

  let right_to_left = Apply (Fun ("x", Fun ("y", x)), [ Raise (Int 1); Raise (Int 2) ])
  let twice = add (Int 1) (Reset (multiply (Int 2) (Shift ("k", "k" $ [ "k" $ [ Int 10 ] ]))))

  let captured_handler =
    let both = Shift ("k", add ("k" $ [ Int 1 ]) ("k" $ [ Int 0 ])) in
    Reset (Try (If (both, Int 1, Raise (Int 20)), "x", x))

  let removed_handler =
    Try (Reset (Try (Shift ("k", Raise (Int 1)), "x", Int 100)), "x", add x (Int 200))

  let waiting_argument =
    let staged = Fun ("x", let_ "y" (Shift ("k", Var "k")) (Fun ("z", subtract y (Var "z")))) in
    Apply (Reset (Apply (staged, [ Int 0 ])), [ Int 50; Int 8 ])
end

let compare_on title expr =
  print_endline title;
  Printf.printf "  CPS interpreter = %s\n" (Interpreter.run expr);
  Printf.printf "  ZINC machine    = %s\n" (Machine.run expr)

let () =
  compare_on "the sum of 1 to 100, by tail calls" Samples.sum;
  compare_on "too few arguments, then too many" Samples.too_few_and_too_many;
  compare_on "f (raise 1) (raise 2)" Samples.right_to_left;
  compare_on "1 + reset (2 * shift k -> k (k 10))" Samples.twice;
  compare_on "a handler is captured with the continuation" Samples.captured_handler;
  compare_on "so it is gone while the shift's body runs" Samples.removed_handler;
  compare_on "an argument waits while a continuation runs" Samples.waiting_argument
