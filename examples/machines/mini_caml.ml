(* Mini-Caml, an untyped language with lists and exceptions: two interpreters, and three
   transformations into continuation-passing style whose output the first interpreter runs. *)

type primitive = Add | Subtract | Multiply | Less | Cons | Head | Tail | Is_empty

type expr =
  | Int of int
  | Nil
  | Var of string
  | Fun of string list * expr
  | Apply of expr * expr list
  | Primitive of primitive * expr list
  | If of expr * expr * expr  (* zero is false *)
  | Let of string * expr * expr
  | Letrec of equation list * expr
  | Raise of expr
  | Try of expr * string * expr

and equation = { name : string; parameters : string list; body : expr }

(* [Wrong] is the value of a meaningless operation, such as the head of a number. *)
type value = Number of int | List of value list | Closure of closure | Wrong

(* A closure carries the equations that its body may call, so no environment is cyclic. *)
and closure = { formals : string list; code : expr; group : equation list; env : env }
and env = (string * value) list

let truth b = Number (if b then 1 else 0)

let primitive operator operands =
  match (operator, operands) with
  | Add, [ Number a; Number b ] -> Number (a + b)
  | Subtract, [ Number a; Number b ] -> Number (a - b)
  | Multiply, [ Number a; Number b ] -> Number (a * b)
  | Less, [ Number a; Number b ] -> truth (a < b)
  | Cons, [ head; List tail ] -> List (head :: tail)
  | Head, [ List (head :: _) ] -> head
  | Tail, [ List (_ :: tail) ] -> List tail
  | Is_empty, [ List [] ] -> truth true
  | Is_empty, [ List _ ] -> truth false
  | _ -> Wrong

let lookup name env = Option.value (List.assoc_opt name env) ~default:Wrong
let holds = function Number 0 -> false | _ -> true
let close formals code env = Closure { formals; code; group = []; env }

let define group env =
  let bind { name; parameters; body } =
    (name, Closure { formals = parameters; code = body; group; env })
  in
  List.map bind group @ env

(* The body that a call runs and its environment, unless the call is meaningless. *)
let enter f arguments =
  match f with
  | Closure { formals; code; group; env } when List.compare_lengths formals arguments = 0 ->
      Some (code, List.combine formals arguments @ define group env)
  | _ -> None

let rec show = function
  | Number n -> string_of_int n
  | List values -> "[" ^ String.concat "; " (List.map show values) ^ "]"
  | Closure _ -> "<fun>"
  | Wrong -> "Wrong"

let show_uncaught value = "uncaught " ^ show value

(* Exceptions are explained by exceptions. Operands run from left to right. *)
module Direct = struct
  exception Raised of value

  let rec eval expr env =
    match expr with
    | Int n -> Number n
    | Nil -> List []
    | Var name -> lookup name env
    | Fun (formals, body) -> close formals body env
    | Apply (f, arguments) -> (
        let f = eval f env in
        match enter f (eval_all arguments env) with
        | Some (body, env) -> eval body env
        | None -> Wrong)
    | Primitive (operator, operands) -> primitive operator (eval_all operands env)
    | If (test, yes, no) -> eval (if holds (eval test env) then yes else no) env
    | Let (name, bound, body) -> eval body ((name, eval bound env) :: env)
    | Letrec (group, body) -> eval body (define group env)
    | Raise payload -> raise (Raised (eval payload env))
    | Try (body, name, handler) -> (
        try eval body env with Raised value -> eval handler ((name, value) :: env))

  and eval_all exprs env =
    match exprs with
    | [] -> []
    | first :: rest ->
        let value = eval first env in
        value :: eval_all rest env

  let run expr = try show (eval expr []) with Raised value -> show_uncaught value
end

(* One continuation, [k], for the result, and another, [h], for an exception. *)
module Two_continuations = struct
  let rec eval expr env k h =
    match expr with
    | Int n -> k (Number n)
    | Nil -> k (List [])
    | Var name -> k (lookup name env)
    | Fun (formals, body) -> k (close formals body env)
    | Apply (f, arguments) ->
        eval f env (fun f -> eval_all arguments env (fun values -> apply f values k h) h) h
    | Primitive (operator, operands) ->
        eval_all operands env (fun values -> k (primitive operator values)) h
    | If (test, yes, no) ->
        eval test env (fun value -> eval (if holds value then yes else no) env k h) h
    | Let (name, bound, body) ->
        eval bound env (fun value -> eval body ((name, value) :: env) k h) h
    | Letrec (group, body) -> eval body (define group env) k h
    | Raise payload -> eval payload env h h
    | Try (body, name, handler) ->
        eval body env k (fun value -> eval handler ((name, value) :: env) k h)

  and eval_all exprs env k h =
    match exprs with
    | [] -> k []
    | first :: rest ->
        eval first env (fun value -> eval_all rest env (fun values -> k (value :: values)) h) h

  and apply f arguments k h =
    match enter f arguments with Some (body, env) -> eval body env k h | None -> k Wrong

  let run expr = eval expr [] show show_uncaught
end

(* Names that no source program uses. *)
let fresh =
  let count = ref 0 in
  fun prefix ->
    incr count;
    prefix ^ "#" ^ string_of_int !count

let call f argument = Apply (f, [ argument ])

let lambda body =
  let name = fresh "v" in
  Fun ([ name ], body (Var name))

(* A transformed function takes its two continuations after its own parameters. *)
let with_continuations body =
  let k = fresh "k" and h = fresh "h" in
  ([ k; h ], body (Var k) (Var h))

let transform_function transform parameters body =
  let continuations, body = with_continuations (transform body) in
  (parameters @ continuations, body)

let transform_equation transform equation =
  let parameters, body = transform_function transform equation.parameters equation.body in
  { equation with parameters; body }

(* Every term becomes a function of its continuations, so most of the output is administration. *)
module Fischer_plotkin = struct
  let rec transform expr =
    let continuations, body = with_continuations (translate expr) in
    Fun (continuations, body)

  and run expr k h = Apply (transform expr, [ k; h ])

  and translate expr k h =
    match expr with
    | Int _ | Nil | Var _ -> call k expr
    | Fun (parameters, body) ->
        let parameters, body = transform_function run parameters body in
        call k (Fun (parameters, body))
    | Apply (f, arguments) ->
        let after f = run_all arguments (fun values -> Apply (f, values @ [ k; h ])) h in
        run f (lambda after) h
    | Primitive (operator, operands) ->
        run_all operands (fun values -> call k (Primitive (operator, values))) h
    | If (test, yes, no) -> run test (lambda (fun value -> If (value, run yes k h, run no k h))) h
    | Let (name, bound, body) -> run bound (Fun ([ name ], run body k h)) h
    | Letrec (group, body) -> Letrec (List.map (transform_equation run) group, run body k h)
    | Raise payload -> run payload h h
    | Try (body, name, handler) -> run body k (Fun ([ name ], run handler k h))

  and run_all exprs use h =
    match exprs with
    | [] -> use []
    | first :: rest ->
        run first (lambda (fun value -> run_all rest (fun values -> use (value :: values)) h)) h
end

(* Danvy and Filinski's transformation does the administration while it runs. A continuation is
   either known now, and builds the code that uses a value, or a variable of the output. *)
type continuation = Static of (expr -> expr) | Dynamic of expr

module One_pass (Tail : sig
  val position : expr -> continuation
end) =
struct
  let return k value = match k with Static build -> build value | Dynamic k -> call k value
  let reify = function Static build -> lambda build | Dynamic k -> k

  let named prefix value use =
    let name = fresh prefix in
    Let (name, value, use (Var name))

  (* Names a continuation that would otherwise be copied, or moved under a binder. *)
  let join k use = match k with Dynamic k -> use k | Static _ -> named "j" (reify k) use

  let rec translate expr k h =
    match expr with
    | Int _ | Nil | Var _ -> return k expr
    | Fun (parameters, body) ->
        let parameters, body = transform_function run parameters body in
        return k (Fun (parameters, body))
    | Apply (f, arguments) ->
        let apply f values = Apply (f, values @ [ reify k; h ]) in
        translate f (Static (fun f -> translate_all arguments (apply f) h)) h
    | Primitive (operator, operands) ->
        translate_all operands (fun values -> return k (Primitive (operator, values))) h
    | If (test, yes, no) ->
        let branch k value = If (value, run yes k h, run no k h) in
        join k (fun k -> translate test (Static (branch k)) h)
    | Let (name, bound, body) ->
        join k (fun k -> translate bound (Static (fun value -> Let (name, value, run body k h))) h)
    | Letrec (group, body) ->
        join k (fun k -> Letrec (List.map (transform_equation run) group, run body k h))
    | Raise payload -> run payload h h
    | Try (body, name, handler) ->
        join k (fun k -> named "h" (Fun ([ name ], run handler k h)) (run body k))

  and run expr k h = translate expr (Tail.position k) h

  and translate_all exprs use h =
    match exprs with
    | [] -> use []
    | first :: rest ->
        let after value = translate_all rest (fun values -> use (value :: values)) h in
        translate first (Static after) h
end

(* A tail call is given [fun v -> k v], so a loop's continuation grows with each turn... *)
module Eta_expanding = One_pass (struct
  let position k = Static (call k)
end)

(* ...unless it is given [k] itself. *)
module Tail_recursive = One_pass (struct
  let position k = Dynamic k
end)

let rec size expr =
  let sum = List.fold_left (fun total part -> total + size part) 1 in
  match expr with
  | Int _ | Nil | Var _ -> 1
  | Fun (_, body) | Raise body -> sum [ body ]
  | Apply (f, arguments) -> sum (f :: arguments)
  | Primitive (_, operands) -> sum operands
  | If (test, yes, no) -> sum [ test; yes; no ]
  | Let (_, first, second) | Try (first, _, second) -> sum [ first; second ]
  | Letrec (group, body) -> sum (body :: List.map (fun equation -> equation.body) group)

module Samples = struct
  let ( $ ) name arguments = Apply (Var name, arguments)
  let binary operator a b = Primitive (operator, [ a; b ])
  let list numbers = List.fold_right (fun n rest -> binary Cons (Int n) rest) numbers Nil
  let equation name parameters body = { name; parameters; body }
  let n = Var "n"
  let previous = binary Subtract n (Int 1)
  let head = Primitive (Head, [ Var "xs" ])
  let tail = Primitive (Tail, [ Var "xs" ])
  let if_empty yes no = If (Primitive (Is_empty, [ Var "xs" ]), yes, no)

  let even_odd =
    let even = equation "even" [ "n" ] (If (n, "odd" $ [ previous ], Int 1)) in
    let odd = equation "odd" [ "n" ] (If (n, "even" $ [ previous ], Int 0)) in
    Letrec ([ even; odd ], "odd" $ [ Int 101 ])

  let squares =
    let map = if_empty Nil (binary Cons ("f" $ [ head ]) ("map" $ [ Var "f"; tail ])) in
    let square = Fun ([ "n" ], binary Multiply n n) in
    Letrec ([ equation "map" [ "f"; "xs" ] map ], "map" $ [ square; list [ 1; 2; 3; 4 ] ])

  let product =
    let step = If (head, binary Multiply head ("product" $ [ tail ]), Raise (Int 0)) in
    let guarded numbers = Try ("product" $ [ list numbers ], "n", binary Subtract n (Int 1)) in
    let both = binary Add (guarded [ 2; 3; 4 ]) (guarded [ 2; 0; 4 ]) in
    Letrec ([ equation "product" [ "xs" ] (if_empty (Int 1) step) ], both)

  let shadowing = Let ("n", Int 1, binary Add n (Let ("n", Int 10, binary Multiply n n)))
  let reraise = Try (binary Add (Raise (Int 1)) (Raise (Int 2)), "n", Raise (binary Cons n Nil))
  let meaningless = binary Add (Int 1) (Primitive (Head, [ Nil ]))
end

let transformations =
  [
    ("Fischer-Plotkin", Fischer_plotkin.run);
    ("one-pass", Eta_expanding.run);
    ("tail-recursive", Tail_recursive.run);
  ]

let compare_on title expr =
  let row name expr run = Printf.printf "  %-18s %4d nodes = %s\n" name (size expr) (run expr) in
  let finish = Fun ([ "v" ], Var "v") and uncaught = Fun ([ "v" ], Raise (Var "v")) in
  let transformed transform =
    Let ("#k", finish, Let ("#h", uncaught, transform expr (Var "#k") (Var "#h")))
  in
  print_endline title;
  row "direct" expr Direct.run;
  row "two continuations" expr Two_continuations.run;
  List.iter (fun (name, transform) -> row name (transformed transform) Direct.run) transformations

let () =
  compare_on "odd 101, by mutual recursion" Samples.even_odd;
  compare_on "map square [1; 2; 3; 4]" Samples.squares;
  compare_on "two products, one cut short by an exception" Samples.product;
  compare_on "let n = 1 in n + (let n = 10 in n * n)" Samples.shadowing;
  compare_on "try raise 1 + raise 2 with n -> raise [n]" Samples.reraise;
  compare_on "1 + head []" Samples.meaningless
