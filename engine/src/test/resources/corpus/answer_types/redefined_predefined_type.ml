let leave () = shift (fun _ -> 12345678)

type int = Box of string

let () = match reset (fun () -> leave (); Box "text") with Box text -> print_string text
(* stopped: answer type *)
