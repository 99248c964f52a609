(* not ocaml: Time *)
let attempt work = try ignore (work ()) with Time.Error message -> print_endline message
let day = Time.Date.make 2024 1 1

let () = attempt (fun () -> Time.add_days Time.epoch max_int) (* expect: Time.add_days: out of range *)
let () = attempt (fun () -> Time.add_years Time.epoch min_int) (* expect: Time.add_years: out of range *)
let () = attempt (fun () -> Time.of_epoch_seconds max_int) (* expect: Time.add: out of range *)
let () = attempt (fun () -> Time.Date.add_months day max_int) (* expect: Time.Date.add_months: out of range *)
let () = attempt (fun () -> Time.Duration.(mul (of_days 1) max_int)) (* expect: Time.Duration.mul: out of range *)

let () = attempt (fun () -> Time.Date.make ((1 lsl 32) + 2024) 1 1)
(* expect: Time.Date.make: there is no date 4294969320-1-1 *)

let () = attempt (fun () -> Time.Zone.of_string "../UTC")
(* expect: Time.Zone.of_string: `../UTC` is not a zone such as Asia/Tokyo *)

let () = attempt (fun () -> Time.format "{" Time.epoch)
(* expect: Time.format: the pattern `{` is malformed or does not fit *)

let () = attempt (fun () -> Time.of_string "2024-02-29T12:00")
(* expect: Time.of_string: `2024-02-29T12:00` is not a time with an offset, such as 2024-02-29T12:00:00Z *)

let () = print_endline (string_of_bool (Time.Duration.of_string_opt ("PT" ^ String.make 100_000 '0' ^ "S") = None))
(* expect: true *)
