module type MONOID = sig type t val zero : t val add : t -> t -> t end

module Sum (M : MONOID) = struct
  let calls = ref 0
  let all ?(from = M.zero) ~each items = incr calls; List.fold_left (fun sum x -> M.add sum (each x)) from items
end

module Floats = Sum (struct include Float let extra = 1 end)
module Texts = Sum (struct type t = string let add = ( ^ ) let zero = "" end)

let () = print_endline (string_of_float (Floats.all [ 1; 2 ] ~each:float)) (* expect: 3. *)
let () = print_endline (Texts.all ~each:string_of_int ~from:">" [ 1; 2 ] ^ Texts.all ~each:Fun.id []) (* expect: >12 *)
let () = Printf.printf "%d %d\n" !Floats.calls !Texts.calls (* expect: 1 2 *)
