module Both (T : sig type t val x : t end) = struct
  type box = Box of T.t

  let leave () : unit = shift (fun _ -> Box T.x)
  let run work = match reset (fun () -> work (); Box T.x) with Box x -> x
end

module Number = Both (struct type t = int let x = 12345678 end)
module Text = Both (struct type t = string let x = "text" end)

let () = print_string (Text.run Number.leave)
(* stopped: answer type *)
