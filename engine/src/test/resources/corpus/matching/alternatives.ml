let first = function (Some x, _ | _, Some x) when x > 0 -> x | Some x, Some y -> x * y | _ -> 0
let (`Left n | `Right (n, _)) = `Right (4, ())
let both (([ x ] | [ _; x ]) as all) = x + List.length all

let () =
  List.iter (Printf.printf "%d\n")
    [ first (Some 1, None); first (None, Some 2); first (Some (-3), Some 4); first (None, None); n; both [ 5; 6 ] ]
