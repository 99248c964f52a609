(* The builtins and the host's conversions know these layouts: see Times.java. An instant is the
   duration since 1970. *)
type t = { seconds : int; nanos : int }

exception Error of string

let fail name reason = raise (Error ("Time." ^ name ^ ": " ^ reason))
let in_range name = function Some value -> value | None -> fail name "out of range"

let parsed name example text = function
  | Some value -> value
  | None -> fail name (Utf8.quoted text ^ " is not " ^ example)

let seconds_per_day = 86_400
let floor_mod a b = ((a mod b) + b) mod b
let floor_div a b = if a mod b < 0 then (a / b) - 1 else a / b

(* [a * factor + b], for a positive factor and a [b] smaller than it. *)
let scaled name a factor b =
  if a >= max_int / factor || a <= min_int / factor then fail name "out of range";
  (a * factor) + b

let compare a b =
  if a.seconds = b.seconds then Int.compare a.nanos b.nanos else Int.compare a.seconds b.seconds

let equal a b = compare a b = 0
let epoch = { seconds = 0; nanos = 0 }

module Zone = struct
  type t = string

  external of_string_opt : string -> t option = "time_parse_zone"

  let utc = "Z"
  let of_string text = parsed "Zone.of_string" "a zone such as Asia/Tokyo" text (of_string_opt text)
  let to_string zone = if zone = utc then "UTC" else zone
end

module Duration = struct
  type nonrec t = t

  external of_string_opt : string -> t option = "time_parse_duration"
  external print : t -> string option = "time_print_duration"
  external add_multiple : t -> t -> int -> t option = "time_add_multiple"

  let zero = epoch
  let compare = compare
  let equal = equal

  let of_string text =
    parsed "Duration.of_string" "a duration such as PT1H30M" text (of_string_opt text)

  let to_string d = in_range "Duration.to_string" (print d)
  let add a b = in_range "Duration.add" (add_multiple a b 1)
  let sub a b = in_range "Duration.sub" (add_multiple a b (-1))
  let mul d factor = in_range "Duration.mul" (add_multiple zero d factor)
  let neg d = mul d (-1)
  let abs d = if d.seconds < 0 then neg d else d

  let of_seconds seconds = { seconds; nanos = 0 }
  let of_minutes n = of_seconds (scaled "Duration.of_minutes" n 60 0)
  let of_hours n = of_seconds (scaled "Duration.of_hours" n 3600 0)
  let of_days n = of_seconds (scaled "Duration.of_days" n seconds_per_day 0)
  let of_millis n = { seconds = floor_div n 1000; nanos = floor_mod n 1000 * 1_000_000 }
  let of_nanos n = { seconds = floor_div n 1_000_000_000; nanos = floor_mod n 1_000_000_000 }

  let to_seconds d = if d.seconds < 0 && d.nanos > 0 then d.seconds + 1 else d.seconds
  let to_minutes d = to_seconds d / 60
  let to_hours d = to_seconds d / 3600
  let to_days d = to_seconds d / seconds_per_day

  let to_millis d =
    let below = scaled "Duration.to_millis" d.seconds 1000 (d.nanos / 1_000_000) in
    if d.seconds < 0 && d.nanos mod 1_000_000 > 0 then below + 1 else below
end

external format_by : t -> Zone.t -> string -> string option = "time_format"

let format ?(zone = Zone.utc) pattern t =
  match format_by t zone pattern with
  | Some text -> text
  | None -> fail "format" ("the pattern " ^ Utf8.quoted pattern ^ " is malformed or does not fit")

module Date = struct
  (* Days since 1970. *)
  type t = int
  type weekday = Monday | Tuesday | Wednesday | Thursday | Friday | Saturday | Sunday

  external of_string_opt : string -> t option = "time_parse_date"
  external print : t -> string option = "time_print_date"
  external make_opt : int -> int -> int -> t option = "time_make_date"
  external fields_opt : t -> (int * int * int) option = "time_date_fields"
  external add_months_and_days : t -> int -> int -> t option = "time_add_to_date"
  external whole_months : t -> t -> int option = "time_months_between"

  let compare = Int.compare
  let equal = Int.equal

  let make year month day =
    match make_opt year month day with
    | Some date -> date
    | None ->
      let written = String.concat "-" (List.map string_of_int [ year; month; day ]) in
      fail "Date.make" ("there is no date " ^ written)

  let of_string text = parsed "Date.of_string" "a date such as 2024-02-29" text (of_string_opt text)
  let to_string date = in_range "Date.to_string" (print date)
  let format pattern date = format pattern (Duration.of_days date)

  let fields date = in_range "Date" (fields_opt date)
  let year date = match fields date with year, _, _ -> year
  let month date = match fields date with _, month, _ -> month
  let day date = match fields date with _, _, day -> day
  let day_of_year date = date - make (year date) 1 1 + 1
  let is_leap_year date = make_opt (year date) 2 29 <> None

  let weekday date =
    match floor_mod date 7 with
    | 0 -> Thursday
    | 1 -> Friday
    | 2 -> Saturday
    | 3 -> Sunday
    | 4 -> Monday
    | 5 -> Tuesday
    | _ -> Wednesday

  let days_in_month date =
    match month date with
    | 2 -> if is_leap_year date then 29 else 28
    | 4 | 6 | 9 | 11 -> 30
    | _ -> 31

  let add_days date n = in_range "Date.add_days" (add_months_and_days date 0 n)
  let add_months date n = in_range "Date.add_months" (add_months_and_days date n 0)
  let add_years date n = add_months date (scaled "Date.add_years" n 12 0)
  let days_between first second = second - first
  let months_between first second = in_range "Date.months_between" (whole_months first second)
  let years_between first second = months_between first second / 12
end

external clock : unit -> t option = "time_now"
external parse : string -> t option = "time_parse"
external print : t -> string option = "time_print"
external print_in_zone : t -> Zone.t -> string option = "time_print_in_zone"
external add_duration : t -> Duration.t -> t option = "time_add"
external add_months_and_days : t -> Zone.t -> int -> int -> t option = "time_add_calendar"
external offset_seconds : t -> Zone.t -> int option = "time_offset"
external of_local : Date.t -> int -> Zone.t -> t option = "time_of_local"

let now () = in_range "now" (clock ())

let of_string_opt text =
  if String.contains text ':' then parse text
  else Option.map Duration.of_days (Date.of_string_opt text)

let of_string text =
  parsed "of_string" "a time with an offset, such as 2024-02-29T12:00:00Z" text (of_string_opt text)

let to_string t = in_range "to_string" (print t)
let to_string_in zone t = in_range "to_string_in" (print_in_zone t zone)

let add t duration = in_range "add" (add_duration t duration)
let sub t duration = add t (Duration.neg duration)
let between first second = Duration.sub second first
let add_seconds t n = add t (Duration.of_seconds n)
let add_minutes t n = add t (Duration.of_minutes n)
let add_hours t n = add t (Duration.of_hours n)
let add_days ?(zone = Zone.utc) t n = in_range "add_days" (add_months_and_days t zone 0 n)
let add_months ?(zone = Zone.utc) t n = in_range "add_months" (add_months_and_days t zone n 0)
let add_years ?zone t n = add_months ?zone t (scaled "add_years" n 12 0)

let of_epoch_seconds n = add_seconds epoch n
let of_epoch_millis n = add epoch (Duration.of_millis n)
let to_epoch_seconds t = t.seconds
let to_epoch_millis t = scaled "to_epoch_millis" t.seconds 1000 (t.nanos / 1_000_000)

let of_date ?(zone = Zone.utc) ?(hour = 0) ?(minute = 0) ?(second = 0) date =
  let is_below bound n = 0 <= n && n < bound in
  if not (is_below 24 hour && is_below 60 minute && is_below 60 second) then
    fail "of_date" "there is no such time of day";
  in_range "of_date" (of_local date ((hour * 3600) + (minute * 60) + second) zone)

let offset zone t = Duration.of_seconds (in_range "offset" (offset_seconds t zone))
let local_seconds zone t = t.seconds + (offset zone t).seconds
let date ?(zone = Zone.utc) t = floor_div (local_seconds zone t) seconds_per_day
let hour ?(zone = Zone.utc) t = floor_mod (local_seconds zone t) seconds_per_day / 3600
let minute ?(zone = Zone.utc) t = floor_mod (local_seconds zone t) 3600 / 60
let second ?(zone = Zone.utc) t = floor_mod (local_seconds zone t) 60
let nanosecond t = t.nanos
let today ?zone () = date ?zone (now ())
