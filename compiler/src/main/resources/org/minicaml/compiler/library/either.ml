type ('a, 'b) t = Left of 'a | Right of 'b

let left x = Left x
let right x = Right x

let fold ~left ~right = function
  | Left x -> left x
  | Right x -> right x

let iter = fold
let for_all = fold

let is_left = function
  | Left _ -> true
  | Right _ -> false

let is_right either = not (is_left either)

let find_left = function
  | Left x -> Some x
  | Right _ -> None

let find_right = function
  | Left _ -> None
  | Right x -> Some x

let map_left f = function
  | Left x -> Left (f x)
  | Right _ as other -> other

let map_right f = function
  | Left _ as other -> other
  | Right x -> Right (f x)

let map ~left ~right = function
  | Left x -> Left (left x)
  | Right x -> Right (right x)

let equal ~left ~right first second =
  match (first, second) with
  | Left x, Left y -> left x y
  | Right x, Right y -> right x y
  | _ -> false

let compare ~left ~right first second =
  match (first, second) with
  | Left x, Left y -> left x y
  | Right x, Right y -> right x y
  | Left _, Right _ -> -1
  | Right _, Left _ -> 1
