(* Printexc.to_string. *)

exception Plain
exception Many of int * string * float * char * int list * bool
exception Pair of (int * string)

module Inner = struct
  exception Nested of string
end

let () =
  List.iter
    (fun e -> print_endline (Printexc.to_string e))
    [ Plain; Many (-1, "a\n\"\200", 2., 'c', [ 1 ], true); Pair (1, "a"); Inner.Nested ""; Exit;
      Not_found; Failure "f"; Division_by_zero; Out_of_memory; Stack_overflow; Queue.Empty;
      Match_failure ("f.ml", 1, 2); Assert_failure ("f.ml", 1, 2) ]
