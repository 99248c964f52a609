(** Strings as Unicode text. Lengths and positions count code points, from 0, where those of
    [String] count bytes. No function depends on the host's locale. *)

(** Bytes that are not UTF-8, met by a function that has to decode them. *)
exception Error of string

val is_valid : string -> bool
val length : string -> int

(** Raises [Invalid_argument] if the position is outside the text. *)
val get : string -> int -> Uchar.t

(** [sub text start count]. Raises [Invalid_argument] if that is not all inside the text. *)
val sub : string -> int -> int -> string

(** [slice text start stop] ends before [stop]. A negative position counts from the end, and one
    outside the text stands for its nearer end. *)
val slice : string -> int -> int -> string

(** At most so many code points from the start. *)
val take : int -> string -> string

(** What {!take} leaves. *)
val drop : int -> string -> string

(** Each code point as a string of its own. *)
val chars : string -> string list

val to_uchars : string -> Uchar.t list
val of_uchars : Uchar.t list -> string
val reverse : string -> string

(** The result may be longer: ["straße"] becomes ["STRASSE"]. *)
val uppercase : string -> string

val lowercase : string -> string

(** Puts the first code point in upper case. *)
val capitalize : string -> string

val equal_ignore_case : string -> string -> bool

(** Drops what Unicode calls white space, non-breaking spaces included, from both ends. *)
val trim : string -> string

val trim_start : string -> string
val trim_end : string -> string
val is_blank : string -> bool

(** [pad_start ~fill:"0" 5 "42"] is ["00042"]. The fill is one code point, by default a space. *)
val pad_start : ?fill:string -> int -> string -> string

val pad_end : ?fill:string -> int -> string -> string

(** The pieces between the separators, empty ones too. An empty separator is [Invalid_argument]. *)
val split : sep:string -> string -> string list

(** Lines end with LF or CRLF, which the last may lack. *)
val lines : string -> string list

(** The pieces between runs of white space. *)
val words : string -> string list

val contains : sub:string -> string -> bool
val starts_with : prefix:string -> string -> bool
val ends_with : suffix:string -> string -> bool
val index_of : sub:string -> string -> int option
val last_index_of : sub:string -> string -> int option

(** Replaces every occurrence, from the left. An empty [sub] is [Invalid_argument]. *)
val replace : sub:string -> by:string -> string -> string

val for_all : (Uchar.t -> bool) -> string -> bool
val exists : (Uchar.t -> bool) -> string -> bool
val is_letter : Uchar.t -> bool

(** A decimal digit of any script. *)
val is_digit : Uchar.t -> bool

val is_space : Uchar.t -> bool
