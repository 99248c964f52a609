type t = Box of int

let leave () = shift (fun _ -> Box 12345678)

type t = Box of string

let () = match reset (fun () -> leave (); Box "text") with Box text -> print_string text
(* stopped: answer type *)
