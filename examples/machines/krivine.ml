(* From a lazy language's definition to a machine for it, in three steps. Application is by name:
   an argument is evaluated when, and as often as, it is needed. [Let] is by value. *)

type operator = Add | Subtract | Multiply

type expr =
  | Int of int
  | Var of string
  | Fun of string * expr
  | Apply of expr * expr
  | Let of string * expr * expr
  | Fix of string * expr
  | Operate of operator * expr * expr
  | If of expr * expr * expr  (* zero is false *)

let operate = function Add -> ( + ) | Subtract -> ( - ) | Multiply -> ( * )
let stuck reason = failwith ("stuck: " ^ reason)

(* The definition. Only closed terms are ever substituted, so no variable can be captured. *)
module Substitution = struct
  let rec substitute name replacement expr =
    let inside = substitute name replacement in
    let under binder body = if binder = name then body else inside body in
    match expr with
    | Int _ -> expr
    | Var other -> if other = name then replacement else expr
    | Fun (parameter, body) -> Fun (parameter, under parameter body)
    | Apply (f, argument) -> Apply (inside f, inside argument)
    | Let (binder, bound, body) -> Let (binder, inside bound, under binder body)
    | Fix (self, body) -> Fix (self, under self body)
    | Operate (operator, a, b) -> Operate (operator, inside a, inside b)
    | If (test, yes, no) -> If (inside test, inside yes, inside no)

  let rec eval expr =
    match expr with
    | Int _ | Fun _ -> expr
    | Var name -> stuck (name ^ " is unbound")
    | Apply (f, argument) -> (
        match eval f with
        | Fun (parameter, body) -> eval (substitute parameter argument body)
        | _ -> stuck "not a function")
    | Let (name, bound, body) -> eval (substitute name (eval bound) body)
    | Fix (self, body) -> eval (substitute self expr body)
    | Operate (operator, a, b) -> Int (operate operator (run a) (run b))
    | If (test, yes, no) -> eval (if run test <> 0 then yes else no)

  and run expr = match eval expr with Int n -> n | _ -> stuck "not an integer"
end

(* The other three delay substitution: a term travels with an environment. *)
type value = Number of int | Closure of string * expr * env
and binding = Evaluated of value | Suspended of expr * env
and env = (string * binding) list

let to_int = function Number n -> n | Closure _ -> stuck "not an integer"

module Closures = struct
  let rec eval expr env =
    match expr with
    | Int n -> Number n
    | Var name -> force (List.assoc name env)
    | Fun (parameter, body) -> Closure (parameter, body, env)
    | Apply (f, argument) -> apply (eval f env) (Suspended (argument, env))
    | Let (name, bound, body) -> eval body ((name, Evaluated (eval bound env)) :: env)
    | Fix (self, body) -> eval body ((self, Suspended (expr, env)) :: env)
    | Operate (operator, a, b) ->
        Number (operate operator (to_int (eval a env)) (to_int (eval b env)))
    | If (test, yes, no) -> eval (if to_int (eval test env) <> 0 then yes else no) env

  and force = function Evaluated value -> value | Suspended (expr, env) -> eval expr env

  and apply f argument =
    match f with
    | Closure (parameter, body, env) -> eval body ((parameter, argument) :: env)
    | Number _ -> stuck "not a function"

  let run expr = to_int (eval expr [])
end

(* The same, with what remains to be done after each call made into a function, [k]. *)
module Cps = struct
  let rec eval expr env k =
    match expr with
    | Int n -> k (Number n)
    | Var name -> force (List.assoc name env) k
    | Fun (parameter, body) -> k (Closure (parameter, body, env))
    | Apply (f, argument) -> eval f env (fun f -> apply f (Suspended (argument, env)) k)
    | Let (name, bound, body) ->
        eval bound env (fun value -> eval body ((name, Evaluated value) :: env) k)
    | Fix (self, body) -> eval body ((self, Suspended (expr, env)) :: env) k
    | Operate (operator, a, b) ->
        eval a env (fun a ->
            eval b env (fun b -> k (Number (operate operator (to_int a) (to_int b)))))
    | If (test, yes, no) ->
        eval test env (fun value -> eval (if to_int value <> 0 then yes else no) env k)

  and force binding k =
    match binding with Evaluated value -> k value | Suspended (expr, env) -> eval expr env k

  and apply f argument k =
    match f with
    | Closure (parameter, body, env) -> eval body ((parameter, argument) :: env) k
    | Number _ -> stuck "not a function"

  let run expr = eval expr [] to_int
end

(* Each of those functions becomes a frame. The rules for [Var], [Apply] and [Argument] are
   Krivine's machine. *)
module Machine = struct
  type frame =
    | Argument of binding
    | Bind of string * expr * env
    | Right_operand of operator * expr * env
    | Left_operand of operator * int
    | Branch of expr * expr * env

  type state = Eval of expr * env * frame list | Return of value * frame list

  let eval expr env stack =
    match expr with
    | Int n -> Return (Number n, stack)
    | Var name -> (
        match List.assoc name env with
        | Evaluated value -> Return (value, stack)
        | Suspended (expr, env) -> Eval (expr, env, stack))
    | Fun (parameter, body) -> Return (Closure (parameter, body, env), stack)
    | Apply (f, argument) -> Eval (f, env, Argument (Suspended (argument, env)) :: stack)
    | Let (name, bound, body) -> Eval (bound, env, Bind (name, body, env) :: stack)
    | Fix (self, body) -> Eval (body, (self, Suspended (expr, env)) :: env, stack)
    | Operate (operator, a, b) -> Eval (a, env, Right_operand (operator, b, env) :: stack)
    | If (test, yes, no) -> Eval (test, env, Branch (yes, no, env) :: stack)

  let return value frame stack =
    match (frame, value) with
    | Argument argument, Closure (parameter, body, env) ->
        Eval (body, (parameter, argument) :: env, stack)
    | Argument _, Number _ -> stuck "not a function"
    | Bind (name, body, env), _ -> Eval (body, (name, Evaluated value) :: env, stack)
    | Right_operand (operator, b, env), _ ->
        Eval (b, env, Left_operand (operator, to_int value) :: stack)
    | Left_operand (operator, a), _ -> Return (Number (operate operator a (to_int value)), stack)
    | Branch (yes, no, env), _ -> Eval ((if to_int value <> 0 then yes else no), env, stack)

  let rec drive = function
    | Eval (expr, env, stack) -> drive (eval expr env stack)
    | Return (value, frame :: stack) -> drive (return value frame stack)
    | Return (value, []) -> to_int value

  let run expr = drive (Eval (expr, [], []))
end

module Samples = struct
  let ( $ ) f argument = Apply (f, argument)
  let x = Var "x"
  let n = Var "n"
  let previous = Operate (Subtract, n, Int 1)

  let static_scope = Let ("x", Int 1, Let ("y", Fun ("z", x), Let ("x", Int 3, Var "y" $ Int 17)))
  let unused_loop = Fun ("x", Int 42) $ Fix ("loop", Var "loop")

  let factorial =
    let body = If (n, Operate (Multiply, n, Var "factorial" $ previous), Int 1) in
    Fix ("factorial", Fun ("n", body)) $ Int 10

  (* A stream is a function that hands its head and its tail to a selector. *)
  let endless_stream =
    let cons head tail = Fun ("select", Var "select" $ head $ tail) in
    let select part stream = stream $ Fun ("head", Fun ("tail", Var part)) in
    let powers = Fix ("powers", Fun ("x", cons x (Var "powers" $ Operate (Multiply, Int 2, x)))) in
    let stream = Var "stream" in
    let body = If (n, Var "nth" $ previous $ select "tail" stream, select "head" stream) in
    Fix ("nth", Fun ("n", Fun ("stream", body))) $ Int 10 $ (powers $ Int 1)
end

let evaluators =
  [
    ("substitution", Substitution.run);
    ("closures", Closures.run);
    ("CPS", Cps.run);
    ("machine", Machine.run);
  ]

let compare_on title expr =
  print_endline title;
  List.iter (fun (name, run) -> Printf.printf "  %-12s = %d\n" name (run expr)) evaluators

let () =
  compare_on "let x = 1 in let y = fun z -> x in let x = 3 in y 17" Samples.static_scope;
  compare_on "(fun x -> 42) (fix loop -> loop)" Samples.unused_loop;
  compare_on "factorial 10" Samples.factorial;
  compare_on "element 10 of the endless stream of powers of two" Samples.endless_stream
