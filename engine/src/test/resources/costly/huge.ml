(* Reads an operation's name, and a size for it that cannot be met. *)
let name = read_line ()
let size = read_int ()
let use result = ignore (Sys.opaque_identity result)

let () =
  match name with
  | "Array.make" -> use (Array.make size 0)
  | "Array.make of floats" -> use (Array.make size 0.)
  | "Array.create_float" -> use (Array.create_float size)
  | "Array.init" -> use (Array.init size Fun.id)
  | "rows of a matrix" -> use (Array.make_matrix size 0 0)
  | "columns of a matrix" -> use (Array.make_matrix 2 size 0)
  | "Bytes.create" -> use (Bytes.create size)
  | "Bytes.make" -> use (Bytes.make size 'x')
  | "Bytes.extend" -> use (Bytes.extend Bytes.empty size size)
  | "String.init" -> use (String.init size (fun _ -> 'x'))
  | "List.init" -> use (List.init size Fun.id)
  | "Buffer.create" -> use (Buffer.create size)
  | "Hashtbl.create" -> use (Hashtbl.create size)
  | "really_input_string" -> use (really_input_string stdin size)
  | "a width" -> use (Printf.sprintf "%*s" size "x")
  | "a negative width" -> use (Printf.sprintf "%*d" (-size) 1)
  | "a printed width" -> Printf.printf "%0*d" size 1
  | "an integer's precision" -> use (Printf.sprintf "%.*d" size 1)
  | "a fixed precision" -> use (Printf.sprintf "%.*f" size 0.1)
  | "a scientific precision" -> use (Printf.sprintf "%.*e" size 0.1)
  | "a hexadecimal precision" -> use (Printf.sprintf "%.*h" size 0.1)
  | _ -> raise Not_found
