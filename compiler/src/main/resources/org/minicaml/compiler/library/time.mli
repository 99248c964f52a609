(** Instants, dates, durations and zones, on the ISO calendar. [=], [<] and [compare] put
    instants, dates and durations in order. Where a zone is optional it is UTC, never the host's. *)

(** An instant, to the nanosecond: a [java.time.Instant] to the host. *)
type t

(** Malformed text, an unknown zone, no such date, or a year of more than nine digits. *)
exception Error of string

module Zone : sig
  (** A [java.time.ZoneId] to the host. *)
  type t

  val utc : t

  (** Reads such as ["Europe/Paris"], ["UTC"] or ["+05:30"]. *)
  val of_string : string -> t

  val of_string_opt : string -> t option
  val to_string : t -> string
end

module Duration : sig
  (** An exact length of time, which may be negative: a [java.time.Duration] to the host. *)
  type t

  val zero : t

  (** Reads such as ["PT1H30M"] or ["P2D"]. *)
  val of_string : string -> t

  val of_string_opt : string -> t option
  val to_string : t -> string

  (** Days of 24 hours. *)
  val of_days : int -> t

  val of_hours : int -> t
  val of_minutes : int -> t
  val of_seconds : int -> t
  val of_millis : int -> t
  val of_nanos : int -> t

  (** The whole days, rounded toward zero; and so for the other units. *)
  val to_days : t -> int

  val to_hours : t -> int
  val to_minutes : t -> int
  val to_seconds : t -> int
  val to_millis : t -> int
  val add : t -> t -> t
  val sub : t -> t -> t
  val mul : t -> int -> t
  val neg : t -> t
  val abs : t -> t
  val compare : t -> t -> int
  val equal : t -> t -> bool
end

module Date : sig
  (** A day of the calendar, in no zone: a [java.time.LocalDate] to the host. *)
  type t

  type weekday = Monday | Tuesday | Wednesday | Thursday | Friday | Saturday | Sunday

  (** [make 2024 2 29]: the year, the month from 1 and the day from 1. *)
  val make : int -> int -> int -> t

  (** Reads such as ["2024-02-29"]. *)
  val of_string : string -> t

  val of_string_opt : string -> t option
  val to_string : t -> string

  (** As {!Time.format}, at the start of the day in UTC. *)
  val format : string -> t -> string

  val year : t -> int
  val month : t -> int
  val day : t -> int
  val weekday : t -> weekday
  val day_of_year : t -> int
  val days_in_month : t -> int
  val is_leap_year : t -> bool
  val add_days : t -> int -> t

  (** A day that the new month lacks becomes its last day. *)
  val add_months : t -> int -> t

  val add_years : t -> int -> t

  (** From the first date to the second: negative if the second is earlier. *)
  val days_between : t -> t -> int

  (** Whole months. *)
  val months_between : t -> t -> int

  (** Whole years, as an age is counted. *)
  val years_between : t -> t -> int

  val compare : t -> t -> int
  val equal : t -> t -> bool
end

(** The time on the clock that the host supplies. *)
val now : unit -> t

val today : ?zone:Zone.t -> unit -> Date.t

(** The start of 1970 in UTC. *)
val epoch : t

(** Reads such as ["2024-02-29T12:00:00Z"] or ["2024-02-29 13:00+0100"]. A date alone stands for
    its start in UTC. A time with no offset is refused, since it names no instant. *)
val of_string : string -> t

val of_string_opt : string -> t option

(** In UTC, such as ["2024-02-29T12:00:00Z"]. *)
val to_string : t -> string

(** With the zone's offset, such as ["2024-02-29T13:00:00+01:00"]. *)
val to_string_in : Zone.t -> t -> string

(** [format "d MMM yyyy HH:mm" t] takes a pattern of Java's [DateTimeFormatter], in English. *)
val format : ?zone:Zone.t -> string -> t -> string

val of_epoch_seconds : int -> t
val of_epoch_millis : int -> t

(** Rounded down. *)
val to_epoch_seconds : t -> int

val to_epoch_millis : t -> int

(** That time of a day on the zone's clocks, by default its start. A time that the clocks skip
    moves later by the gap; of one that they repeat, this is the first. *)
val of_date : ?zone:Zone.t -> ?hour:int -> ?minute:int -> ?second:int -> Date.t -> t

val date : ?zone:Zone.t -> t -> Date.t
val hour : ?zone:Zone.t -> t -> int
val minute : ?zone:Zone.t -> t -> int
val second : ?zone:Zone.t -> t -> int
val nanosecond : t -> int

(** How far the zone's clocks are ahead of UTC at an instant. *)
val offset : Zone.t -> t -> Duration.t

val add : t -> Duration.t -> t
val sub : t -> Duration.t -> t

(** From the first instant to the second. *)
val between : t -> t -> Duration.t

val add_seconds : t -> int -> t
val add_minutes : t -> int -> t
val add_hours : t -> int -> t

(** Keeps the time on the zone's clocks, so a day may have 23 or 25 hours. *)
val add_days : ?zone:Zone.t -> t -> int -> t

val add_months : ?zone:Zone.t -> t -> int -> t
val add_years : ?zone:Zone.t -> t -> int -> t
val compare : t -> t -> int
val equal : t -> t -> bool
