type empty = |
let right : (empty, int) result -> int = function Error n -> n | Ok _ -> .
let wrong = function Some n -> n | None -> . (* error: cannot be refuted *)
