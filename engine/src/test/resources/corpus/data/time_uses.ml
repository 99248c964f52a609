(* not ocaml: Time *)
let show t = print_endline (Time.to_string t)
let paris = Time.Zone.of_string "Europe/Paris"
let noon = Time.of_string "2024-03-30T12:00+01:00"

let () = show noon (* expect: 2024-03-30T11:00:00Z *)
let () = show (Time.add_days (Time.of_string "2024-02-28") 2) (* expect: 2024-03-01T00:00:00Z *)

(* The clocks go forward that night. *)
let () = show (Time.add_days ~zone:paris noon 1) (* expect: 2024-03-31T10:00:00Z *)
let () = print_endline (Time.to_string_in paris (Time.add_hours noon 24))
(* expect: 2024-03-31T13:00:00+02:00 *)

let () = print_endline (Time.format ~zone:paris "EEEE d MMM yyyy HH:mm" noon)
(* expect: Saturday 30 Mar 2024 12:00 *)

let () = show (Time.of_date ~zone:paris ~hour:2 ~minute:30 (Time.Date.make 2024 3 31))
(* expect: 2024-03-31T01:30:00Z *)

let () = print_endline Time.Date.(to_string (add_months (make 2024 1 31) 1)) (* expect: 2024-02-29 *)

let () = print_endline (Time.Duration.to_string (Time.between noon (Time.add_minutes noon (-90))))
(* expect: PT-1H-30M *)

let () =
  let before_1970 = Time.of_epoch_millis (-1) in
  Printf.printf "%b %d\n" (before_1970 < Time.epoch && Time.epoch < noon) (Time.hour before_1970)
(* expect: true 23 *)

let () =
  let spellings = [ " 12:00:00+0100"; "T12:00+01"; "t11:00:00.0z"; "T12:00+01:00[Europe/Paris]" ] in
  assert (List.for_all (fun time -> Time.of_string ("2024-03-30" ^ time) = noon) spellings);
  assert (Time.of_string_opt "2024-02-30T12:00Z" = None)
