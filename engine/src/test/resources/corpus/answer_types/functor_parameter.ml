module Both (T : sig type t val x : t end) = struct
  let leave () : unit = shift (fun _ -> T.x)
  let run work = reset (fun () -> work (); T.x)
end

module Number = Both (struct type t = int let x = 12345678 end)
module Text = Both (struct type t = string let x = "text" end)

let () = print_string (Text.run Number.leave)
(* stopped: answer type *)
