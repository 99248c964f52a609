(** The names that every script starts with. Every compilation reads this file: keep it short. *)

exception Exit

type 'a ref = { mutable contents : 'a }
type ('a, 'b) result = Ok of 'a | Error of 'b
type fpclass = FP_normal | FP_subnormal | FP_zero | FP_infinite | FP_nan
type ('a, 'b, 'c, 'd) format4 = ('a, 'b, 'c, 'c, 'c, 'd) format6
type ('a, 'b, 'c) format = ('a, 'b, 'c, 'c) format4

external raise : exn -> 'a = "%raise"
external raise_notrace : exn -> 'a = "%raise"
external failwith : string -> 'a = "%failwith"
external invalid_arg : string -> 'a = "%invalid_arg"
external reset : (unit -> 'r) -> 'r = "%reset"
external shift : (('a -> 'r) -> 'r) -> 'a = "%shift"
external escape : (('a -> 'b) -> 'a) -> 'a = "%escape"

external ( = ) : 'a -> 'a -> bool = "%equal"
external ( <> ) : 'a -> 'a -> bool = "%not_equal"
external ( < ) : 'a -> 'a -> bool = "%less"
external ( > ) : 'a -> 'a -> bool = "%greater"
external ( <= ) : 'a -> 'a -> bool = "%less_equal"
external ( >= ) : 'a -> 'a -> bool = "%greater_equal"
external compare : 'a -> 'a -> int = "%compare"
external min : 'a -> 'a -> 'a = "%min"
external max : 'a -> 'a -> 'a = "%max"
external ( == ) : 'a -> 'a -> bool = "%int_eq"
external ( != ) : 'a -> 'a -> bool = "%int_ne"

external not : bool -> bool = "%not"
external ( && ) : bool -> bool -> bool = "%and"
external ( & ) : bool -> bool -> bool = "%and"
external ( || ) : bool -> bool -> bool = "%or"
external ( or ) : bool -> bool -> bool = "%or"

external ( |> ) : 'a -> ('a -> 'b) -> 'b = "%reverse_apply"
external ( @@ ) : ('a -> 'b) -> 'a -> 'b = "%apply"
external ignore : 'a -> unit = "%ignore"
external fst : 'a * 'b -> 'a = "%fst"
external snd : 'a * 'b -> 'b = "%snd"
external ref : 'a -> 'a ref = "%ref"
external ( ! ) : 'a ref -> 'a = "%deref"
external ( := ) : 'a ref -> 'a -> unit = "%assign"
external incr : int ref -> unit = "%incr"
external decr : int ref -> unit = "%decr"

external ( ~- ) : int -> int = "%int_neg"
external ( ~+ ) : int -> int = "%identity"
external succ : int -> int = "%succ"
external pred : int -> int = "%pred"
external ( + ) : int -> int -> int = "%int_add"
external ( - ) : int -> int -> int = "%int_sub"
external ( * ) : int -> int -> int = "%int_mul"
external ( / ) : int -> int -> int = "%int_div"
external ( mod ) : int -> int -> int = "%int_mod"
external ( land ) : int -> int -> int = "%int_and"
external ( lor ) : int -> int -> int = "%int_or"
external ( lxor ) : int -> int -> int = "%int_xor"
external ( lsl ) : int -> int -> int = "%int_lsl"
external ( lsr ) : int -> int -> int = "%int_lsr"
external ( asr ) : int -> int -> int = "%int_asr"
external int_of_char : char -> int = "%identity"

external ( ~-. ) : float -> float = "%float_neg"
external ( ~+. ) : float -> float = "%identity"
external ( +. ) : float -> float -> float = "%float_add"
external ( -. ) : float -> float -> float = "%float_sub"
external ( *. ) : float -> float -> float = "%float_mul"
external ( /. ) : float -> float -> float = "%float_div"
external sqrt : float -> float = "%float_sqrt"
external ceil : float -> float = "%float_ceil"
external floor : float -> float = "%float_floor"
external abs_float : float -> float = "%float_abs"
external float : int -> float = "%float_of_int"
external float_of_int : int -> float = "%float_of_int"
external truncate : float -> int = "%int_of_float"
external int_of_float : float -> int = "%int_of_float"
external expm1 : float -> float = "math_expm1"
external log1p : float -> float = "math_log1p"
external tan : float -> float = "math_tan"
external acos : float -> float = "math_acos"
external asin : float -> float = "math_asin"
external cosh : float -> float = "math_cosh"
external sinh : float -> float = "math_sinh"
external tanh : float -> float = "math_tanh"
external acosh : float -> float = "math_acosh"
external asinh : float -> float = "math_asinh"
external atanh : float -> float = "math_atanh"
external hypot : float -> float -> float = "math_hypot"

external __FILE__ : string = "%loc_file"
external __LINE__ : int = "%loc_line"
external __LOC__ : string = "%loc_loc"
external __MODULE__ : string = "%loc_module"
external __POS__ : string * int * int * int = "%loc_pos"
external __FUNCTION__ : string = "%loc_function"
external __LINE_OF__ : 'a -> int * 'a = "%loc_line"
external __LOC_OF__ : 'a -> string * 'a = "%loc_loc"
external __POS_OF__ : 'a -> (string * int * int * int) * 'a = "%loc_pos"

external format_of_string : ('a, 'b, 'c, 'd, 'e, 'f) format6 -> ('a, 'b, 'c, 'd, 'e, 'f) format6
  = "%identity"

type in_channel
type out_channel

val exit : int -> 'a
val at_exit : (unit -> unit) -> unit
val do_at_exit : unit -> unit

val ( ^ ) : string -> string -> string
val ( @ ) : 'a list -> 'a list -> 'a list

val abs : int -> int
val lnot : int -> int
val max_int : int
val min_int : int

val infinity : float
val neg_infinity : float
val nan : float
val max_float : float
val min_float : float
val epsilon_float : float
val ( ** ) : float -> float -> float
val exp : float -> float
val log : float -> float
val log10 : float -> float
val sin : float -> float
val cos : float -> float
val atan : float -> float
val atan2 : float -> float -> float
val mod_float : float -> float -> float
val copysign : float -> float -> float
val frexp : float -> float * int
val ldexp : float -> int -> float
val modf : float -> float * float
val classify_float : float -> fpclass

val char_of_int : int -> char
val string_of_bool : bool -> string
val bool_of_string : string -> bool
val bool_of_string_opt : string -> bool option
val string_of_int : int -> string
val int_of_string : string -> int
val int_of_string_opt : string -> int option
val string_of_float : float -> string
val float_of_string : string -> float
val float_of_string_opt : string -> float option
val valid_float_lexem : string -> string
val string_of_format : ('a, 'b, 'c, 'd, 'e, 'f) format6 -> string

val ( ^^ ) :
  ('a, 'b, 'c, 'd, 'e, 'f) format6 ->
  ('f, 'b, 'c, 'e, 'g, 'h) format6 ->
  ('a, 'b, 'c, 'd, 'g, 'h) format6

val stdout : out_channel
val stderr : out_channel
val print_char : char -> unit
val print_string : string -> unit
val print_bytes : bytes -> unit
val print_int : int -> unit
val print_float : float -> unit
val print_endline : string -> unit
val print_newline : unit -> unit
val prerr_char : char -> unit
val prerr_string : string -> unit
val prerr_bytes : bytes -> unit
val prerr_int : int -> unit
val prerr_float : float -> unit
val prerr_endline : string -> unit
val prerr_newline : unit -> unit
val output : out_channel -> bytes -> int -> int -> unit
val output_char : out_channel -> char -> unit
val output_string : out_channel -> string -> unit
val output_bytes : out_channel -> bytes -> unit
val output_substring : out_channel -> string -> int -> int -> unit
val output_byte : out_channel -> int -> unit
val output_binary_int : out_channel -> int -> unit
val flush : out_channel -> unit
val flush_all : unit -> unit
val close_out : out_channel -> unit
val close_out_noerr : out_channel -> unit
val set_binary_mode_out : out_channel -> bool -> unit

val stdin : in_channel
val read_line : unit -> string
val read_int : unit -> int
val read_int_opt : unit -> int option
val read_float : unit -> float
val read_float_opt : unit -> float option
val input : in_channel -> bytes -> int -> int -> int
val input_char : in_channel -> char
val input_line : in_channel -> string
val input_byte : in_channel -> int
val input_binary_int : in_channel -> int
val really_input : in_channel -> bytes -> int -> int -> unit
val unsafe_really_input : in_channel -> bytes -> int -> int -> unit
val really_input_string : in_channel -> int -> string
val close_in : in_channel -> unit
val close_in_noerr : in_channel -> unit
val set_binary_mode_in : in_channel -> bool -> unit
