type 'a t = 'a option = None | Some of 'a

let none = None
let some x = Some x

let value option ~default =
  match option with
  | Some x -> x
  | None -> default

let get = function
  | Some x -> x
  | None -> invalid_arg "option is None"

let fold ~none ~some = function
  | Some x -> some x
  | None -> none

let bind option f = fold ~none:None ~some:f option
let join option = value option ~default:None
let map f option = bind option (fun x -> Some (f x))
let iter f option = fold ~none:() ~some:f option
let is_none option = option == None
let is_some option = option != None

let equal same first second =
  match (first, second) with
  | Some x, Some y -> same x y
  | None, None -> true
  | _ -> false

let compare order first second =
  match (first, second) with
  | Some x, Some y -> order x y
  | None, None -> 0
  | None, Some _ -> -1
  | Some _, None -> 1

let to_result ~none = function
  | Some x -> Ok x
  | None -> Error none

let to_list option = fold ~none:[] ~some:(fun x -> [ x ]) option
let to_seq option = fold ~none:Seq.empty ~some:Seq.return option
