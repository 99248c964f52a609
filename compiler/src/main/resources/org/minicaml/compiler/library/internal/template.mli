(** [expand emit lookup template] emits the characters of the template, with [lookup name] in place
    of each [$name], [$(name)] and [${name}]. A backslash escapes a dollar. It raises [Not_found]
    if a bracket is not closed. *)
val expand : (char -> unit) -> (string -> string) -> string -> unit
