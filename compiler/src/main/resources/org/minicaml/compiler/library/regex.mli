(** Regular expressions in the syntax of RE2, over UTF-8 text. A search takes time linear in the
    text, so there are no back-references and no look-around. *)

type t

(** A malformed or oversized pattern, a malformed replacement, or text that is not UTF-8. *)
exception Error of string

(** A match, with its groups. *)
type found

(** Write the pattern as a quoted string, [{|\d+|}], to leave its backslashes alone. Under
    [multiline], [^] and [$] match at each line; under [dot_all], [.] matches a line break. *)
val compile : ?ignore_case:bool -> ?multiline:bool -> ?dot_all:bool -> string -> t

val pattern : t -> string

(** The pattern that matches just this text. *)
val quote : string -> string

(** Whether the whole text matches. *)
val matches : t -> string -> bool

(** Whether some part of the text matches. *)
val contains : t -> string -> bool

(** The text of the leftmost match. *)
val find : t -> string -> string option

(** The texts of all matches that do not overlap. *)
val find_all : t -> string -> string list

(** The groups of the leftmost match, from group 1. One that took no part is empty. *)
val groups : t -> string -> string list option

val search : t -> string -> found option
val search_all : t -> string -> found list

(** Group 0 is the whole match. [None] if the group took no part, [Error] if there is no such. *)
val group : found -> int -> string option

(** The group written [(?P<name>...)] or [(?<name>...)]. *)
val named_group : found -> string -> string option

val text : found -> string

(** Where the match starts and stops, in bytes, as [String.sub] counts. *)
val bounds : found -> int * int

(** Replaces every match. In [by], [$1] or [${1}] is a group, [${name}] a named group, and [$$]
    a dollar. *)
val replace : t -> by:string -> string -> string

val replace_first : t -> by:string -> string -> string

(** Replaces every match by what the function returns, taken as it is. *)
val replace_with : t -> (found -> string) -> string -> string

(** The pieces between the matches, empty ones too. An empty match at either end splits nothing. *)
val split : t -> string -> string list
