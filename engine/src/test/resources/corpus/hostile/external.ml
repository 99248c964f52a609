external system : string -> int = "caml_sys_system_command" (* error: external *)
(* not ocaml: it allows this *)
