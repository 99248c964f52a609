(* Six interpreters of one small language, after Reynolds's "Definitional interpreters for
   higher-order programming languages" (1972). Each borrows less from the language it is written in
   than the first does, or defines more. *)

type operator = Add | Subtract | Multiply | Less

type expr =
  | Const of int
  | Var of string
  | Lambda of string * expr
  | Apply of expr * expr
  | Operate of operator * expr * expr
  | If of expr * expr * expr  (* zero is false *)
  | Letrec of definition * expr
  | Escape of string * expr
  | New of expr
  | Get of expr
  | Set of expr * expr

and definition = { name : string; parameter : string; body : expr }

let operate operator a b =
  match operator with
  | Add -> a + b
  | Subtract -> a - b
  | Multiply -> a * b
  | Less -> if a < b then 1 else 0

let stuck reason = failwith ("stuck: " ^ reason)
let unsupported () = stuck "this interpreter lacks the feature"

(* Environments as functions, for the interpreters that allow themselves functions. *)
let empty name = stuck (name ^ " is unbound")
let extend name value env wanted = if wanted = name then value else env wanted

(* Functions are functions and application is application, so this explains neither. *)
module Meta_circular = struct
  type value = Int of int | Function of (value -> value)

  let to_int = function Int n -> n | Function _ -> stuck "not an integer"
  let apply f argument = match f with Function f -> f argument | Int _ -> stuck "not a function"

  let rec eval expr env =
    match expr with
    | Const n -> Int n
    | Var name -> env name
    | Lambda (parameter, body) -> close parameter body env
    | Apply (f, argument) ->
        let f = eval f env in
        apply f (eval argument env)
    | Operate (operator, a, b) ->
        let a = to_int (eval a env) in
        Int (operate operator a (to_int (eval b env)))
    | If (test, yes, no) -> eval (if to_int (eval test env) <> 0 then yes else no) env
    | Letrec ({ name; parameter; body }, rest) ->
        let rec inner wanted = if wanted = name then close parameter body inner else env wanted in
        eval rest inner
    | Escape _ | New _ | Get _ | Set _ -> unsupported ()

  and close parameter body env = Function (fun value -> eval body (extend parameter value env))

  let run expr = to_int (eval expr empty)
end

(* Defunctionalized environments: each way of making one above becomes a constructor. *)
module Environment = struct
  type 'value t =
    | Initial
    | Simple of string * 'value * 'value t
    | Recursive of definition * 'value t

  let rec lookup ~close wanted env =
    match env with
    | Initial -> empty wanted
    | Simple (name, value, _) when name = wanted -> value
    | Recursive ({ name; parameter; body }, _) when name = wanted -> close parameter body env
    | Simple (_, _, outer) | Recursive (_, outer) -> lookup ~close wanted outer
end

(* Functions are closures. The order of evaluation is still borrowed. *)
module First_order = struct
  open Environment

  type value = Int of int | Closure of string * expr * value Environment.t

  let close parameter body env = Closure (parameter, body, env)
  let to_int = function Int n -> n | Closure _ -> stuck "not an integer"

  let rec eval expr env =
    match expr with
    | Const n -> Int n
    | Var name -> lookup ~close name env
    | Lambda (parameter, body) -> close parameter body env
    | Apply (f, argument) ->
        let f = eval f env in
        apply f (eval argument env)
    | Operate (operator, a, b) ->
        let a = to_int (eval a env) in
        Int (operate operator a (to_int (eval b env)))
    | If (test, yes, no) -> eval (if to_int (eval test env) <> 0 then yes else no) env
    | Letrec (definition, rest) -> eval rest (Recursive (definition, env))
    | Escape _ | New _ | Get _ | Set _ -> unsupported ()

  and apply f argument =
    match f with
    | Closure (parameter, body, env) -> eval body (Simple (parameter, argument, env))
    | Int _ -> stuck "not a function"

  let run expr = to_int (eval expr Initial)
end

(* Continuations are data and every call is a tail call: this is a machine. *)
module First_order_cps = struct
  open Environment
  open First_order

  type env = value Environment.t

  type continuation =
    | Finish
    | Eval_argument of expr * env * continuation
    | Call of value * continuation
    | Eval_right of operator * expr * env * continuation
    | Compute of operator * int * continuation
    | Branch of expr * expr * env * continuation

  let rec eval expr env k =
    match expr with
    | Const n -> continue k (Int n)
    | Var name -> continue k (lookup ~close name env)
    | Lambda (parameter, body) -> continue k (close parameter body env)
    | Apply (f, argument) -> eval f env (Eval_argument (argument, env, k))
    | Operate (operator, a, b) -> eval a env (Eval_right (operator, b, env, k))
    | If (test, yes, no) -> eval test env (Branch (yes, no, env, k))
    | Letrec (definition, rest) -> eval rest (Recursive (definition, env)) k
    | Escape _ | New _ | Get _ | Set _ -> unsupported ()

  and continue k value =
    match k with
    | Finish -> value
    | Eval_argument (argument, env, k) -> eval argument env (Call (value, k))
    | Call (Closure (parameter, body, env), k) -> eval body (Simple (parameter, value, env)) k
    | Call (Int _, _) -> stuck "not a function"
    | Eval_right (operator, b, env, k) -> eval b env (Compute (operator, to_int value, k))
    | Compute (operator, a, k) -> continue k (Int (operate operator a (to_int value)))
    | Branch (yes, no, env, k) -> eval (if to_int value <> 0 then yes else no) env k

  let run expr = to_int (eval expr Initial Finish)
end

(* The machine, with its data turned back into functions. The order of evaluation stays its own. *)
module Higher_order_cps = struct
  type value = Int of int | Function of (value -> (value -> value) -> value)

  let to_int = function Int n -> n | Function _ -> stuck "not an integer"

  let apply f argument k =
    match f with Function f -> f argument k | Int _ -> stuck "not a function"

  (* [other] gives a meaning to the forms that are not defined here. *)
  let rec eval_with other expr env k =
    let eval = eval_with other in
    let close parameter body env =
      Function (fun value k -> eval body (extend parameter value env) k)
    in
    match expr with
    | Const n -> k (Int n)
    | Var name -> k (env name)
    | Lambda (parameter, body) -> k (close parameter body env)
    | Apply (f, argument) -> eval f env (fun f -> eval argument env (fun value -> apply f value k))
    | Operate (operator, a, b) ->
        eval a env (fun a -> eval b env (fun b -> k (Int (operate operator (to_int a) (to_int b)))))
    | If (test, yes, no) ->
        eval test env (fun truth -> eval (if to_int truth <> 0 then yes else no) env k)
    | Letrec ({ name; parameter; body }, rest) ->
        let rec inner wanted = if wanted = name then close parameter body inner else env wanted in
        eval rest inner k
    | Escape _ | New _ | Get _ | Set _ -> other expr env k

  let run expr = to_int (eval_with (fun _ _ _ -> unsupported ()) expr empty Fun.id)
end

(* With the continuation in hand, escape takes one clause: a function that ignores its own. *)
module With_escape = struct
  open Higher_order_cps

  let rec eval expr env k = eval_with control expr env k

  and control expr env k =
    match expr with
    | Escape (name, body) -> eval body (extend name (Function (fun value _ -> k value)) env) k
    | _ -> unsupported ()

  let run expr = to_int (eval expr empty Fun.id)
end

(* A continuation now takes a memory after its value. Only three clauses need to mention it, and
   the interpreter itself assigns to nothing. *)
module With_assignment = struct
  module Memory = Map.Make (Int)

  type value = Int of int | Reference of int | Function of (value -> continuation -> command)
  and continuation = value -> command
  and command = value Memory.t -> value

  let to_int = function Int n -> n | Reference _ | Function _ -> stuck "not an integer"
  let address = function Reference a -> a | Int _ | Function _ -> stuck "not a reference"

  let apply f argument k =
    match f with Function f -> f argument k | Int _ | Reference _ -> stuck "not a function"

  let rec eval expr env (k : continuation) : command =
    match expr with
    | Const n -> k (Int n)
    | Var name -> k (env name)
    | Lambda (parameter, body) -> k (close parameter body env)
    | Apply (f, argument) -> eval f env (fun f -> eval argument env (fun value -> apply f value k))
    | Operate (operator, a, b) ->
        eval a env (fun a -> eval b env (fun b -> k (Int (operate operator (to_int a) (to_int b)))))
    | If (test, yes, no) ->
        eval test env (fun truth -> eval (if to_int truth <> 0 then yes else no) env k)
    | Letrec ({ name; parameter; body }, rest) ->
        let rec inner wanted = if wanted = name then close parameter body inner else env wanted in
        eval rest inner k
    | Escape (name, body) -> eval body (extend name (Function (fun value _ -> k value)) env) k
    | New initial ->
        eval initial env (fun value memory ->
            let fresh = Memory.cardinal memory in
            k (Reference fresh) (Memory.add fresh value memory))
    | Get cell -> eval cell env (fun cell memory -> k (Memory.find (address cell) memory) memory)
    | Set (cell, source) ->
        eval cell env (fun cell ->
            eval source env (fun value memory -> k value (Memory.add (address cell) value memory)))

  and close parameter body env = Function (fun value k -> eval body (extend parameter value env) k)

  let run expr = to_int (eval expr empty (fun value _ -> value) Memory.empty)
end

module Samples = struct
  let ( $ ) f argument = Apply (f, argument)
  let add a b = Operate (Add, a, b)
  let multiply a b = Operate (Multiply, a, b)
  let minus a n = Operate (Subtract, a, Const n)
  let let_ name value body = Lambda (name, body) $ value
  let sequence first second = let_ "_" first second
  let n = Var "n"

  let factorial =
    let body = If (n, multiply n (Var "factorial" $ minus n 1), Const 1) in
    Letrec ({ name = "factorial"; parameter = "n"; body }, Var "factorial" $ Const 10)

  let twice_twice =
    let twice = Lambda ("f", Lambda ("x", Var "f" $ (Var "f" $ Var "x"))) in
    twice $ twice $ Lambda ("n", multiply n (Const 3)) $ Const 1

  let static_scope =
    let_ "n" (Const 1) (let_ "f" (Lambda ("_", n)) (let_ "n" (Const 2) (Var "f" $ Const 0)))

  let early_exit = add (Const 1) (Escape ("out", multiply (Const 100) (Var "out" $ Const 41)))

  let counter =
    let cell = Var "cell" and next = Var "next" $ Const 0 in
    let increment = Lambda ("_", Set (cell, add (Get cell) (Const 1))) in
    let_ "cell" (New (Const 0)) (let_ "next" increment (add (multiply next (Const 10)) next))

  (* Jumping back restores the continuation but not the memory. *)
  let loop_by_escape =
    let cell = Var "cell" and again = Var "again" in
    let double = Set (cell, multiply (Get cell) (Const 2)) in
    let repeat = If (Operate (Less, Get cell, Const 1000), again $ again, Get cell) in
    let_ "cell" (New (Const 1)) (let_ "again" (Escape ("k", Var "k")) (sequence double repeat))
end

let with_assignment = [ ("with assignment", With_assignment.run) ]
let with_escape = ("with escape", With_escape.run) :: with_assignment

let all =
  [
    ("meta-circular", Meta_circular.run);
    ("first-order", First_order.run);
    ("first-order CPS", First_order_cps.run);
    ("higher-order CPS", Higher_order_cps.run);
  ]
  @ with_escape

let show title interpreters expr =
  print_endline title;
  List.iter (fun (name, run) -> Printf.printf "  %-20s = %d\n" name (run expr)) interpreters

let () =
  show "factorial 10" all Samples.factorial;
  show "twice twice triple 1" all Samples.twice_twice;
  show "static scope" all Samples.static_scope;
  show "1 + escape out in 100 * out 41" with_escape Samples.early_exit;
  show "a counter, read from left to right" with_assignment Samples.counter;
  show "a loop made of escape and assignment" with_assignment Samples.loop_by_escape
