(* Reads an operation's name, a size, and how often to do it. *)
let name = read_line ()
let size = read_int ()
let times = read_int ()
let use result = ignore (Sys.opaque_identity result)
let text = String.make size '0'
let twin = String.make size '0'
let bytes = Bytes.make size '0'
let words = size / 8
let cells = Array.make words "cell"
let floats = Array.make words 1.
let other_floats = Array.make words 1.
let buffer = Buffer.create (4 * size)
let () = Buffer.add_string buffer text
let rec under depth work = if depth = 0 then work () else 1 + under (depth - 1) work

(* Continuations of many frames, made only for the cases that need them. *)
let resume = ref Fun.id
let () = if name = "resume" then use (reset (fun () -> under words (fun () -> shift (fun k -> resume := k; 0))))

let operate () =
  match name with
  | "Array.make" -> use (Array.make words text)
  | "Array.make of floats" -> use (Array.make words 1.)
  | "Array.create_float" -> use (Array.create_float words)
  | "Array.copy" -> use (Array.copy cells)
  | "Array.append" -> use (Array.append floats floats)
  | "Array.blit" -> Array.blit cells 0 cells 1 (words - 1)
  | "Array.blit of floats" -> Array.blit floats 1 floats 0 (words - 1)
  | "Array.fill" -> Array.fill cells 0 words text
  | "Bytes.create" -> use (Bytes.create size)
  | "Bytes.blit" -> Bytes.blit bytes 0 bytes 1 (size - 1)
  | "Bytes.fill" -> Bytes.fill bytes 0 size 'x'
  | "Bytes.to_string" -> use (Bytes.to_string bytes)
  | "^" -> use (text ^ twin)
  | "String.equal" -> use (String.equal text twin)
  | "String.compare" -> use (String.compare text twin)
  | "String.index" -> use (String.index_opt text 'x')
  | "String.escaped" -> use (String.escaped text)
  | "= inside a pair" -> use (Sys.opaque_identity ( = ) (text, 0) (twin, 0))
  | "compare of float arrays" -> use (Sys.opaque_identity compare floats other_floats)
  | "Hashtbl.hash" -> use (Hashtbl.hash text)
  | "Hashtbl.create" -> use (Hashtbl.create words)
  | "Buffer.contents" -> use (Buffer.contents buffer)
  | "Buffer.add_string" -> Buffer.add_string buffer text
  | "int_of_string" -> use (int_of_string text)
  | "Int64.of_string" -> use (Int64.of_string text)
  | "float_of_string" -> use (float_of_string text)
  | "print_string" -> print_string text
  | "a width" -> use (Printf.sprintf "%*d" size 1)
  | "a precision" -> use (Printf.sprintf "%.*f" size 0.1)
  | "Printexc.to_string" -> use (Printexc.to_string (Failure text))
  | "resume" -> use (!resume 0)
  | _ -> invalid_arg name

let () = for _ = 1 to times do operate () done
