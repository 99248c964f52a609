(* The wildcard does not cover `New, so the first column is closed too: `Link is refused. *)
let describe = function _, `Same -> 0 | `File, `New -> 1 | `Folder, `New -> 2
let _ = describe (`Link, `Same) (* error: `Link *)
