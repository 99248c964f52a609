(* Most scripts load this file, so whatever is long or rare is defined elsewhere. *)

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

let exit status = Ending.exit status
let at_exit action = Ending.register action
let do_at_exit () = Ending.run_actions ()

let ( ^ ) first second =
  let split = Raw.string_length first and rest = Raw.string_length second in
  let joined = Raw.create_bytes (split + rest) in
  Raw.blit_string first 0 joined 0 split;
  Raw.blit_string second 0 joined split rest;
  Raw.freeze joined

let rec ( @ ) front back =
  match front with
  | [] -> back
  | x :: rest -> x :: (rest @ back)

(* Numbers *)

let abs n = if n >= 0 then n else -n
let lnot n = n lxor -1
let max_int = 0x3fff_ffff_ffff_ffff
let min_int = -0x4000_0000_0000_0000
let infinity = 1e999
let neg_infinity = -1e999
let nan = Raw.float_of_bits 0x7ff0_0000_0000_0001L
let max_float = 0x1.f_ffff_ffff_ffffp1023
let min_float = 2.2250738585072014e-308
let epsilon_float = 2.220446049250313e-16
let ( ** ) x y = Power.pow x y
let exp x = Elementary.exp x
let log x = Elementary.log x
let log10 x = Elementary.log10 x
let sin x = Elementary.sin x
let cos x = Elementary.cos x
let atan x = Arctangent.atan x
let atan2 y x = Arctangent.atan2 y x
let mod_float x y = Float_parts.remainder x y
let copysign size sign = Float_parts.copy_sign size sign
let frexp x = Float_parts.split_exponent x
let ldexp x exponent = Float_parts.scale x exponent
let modf x = Float_parts.split_whole x

let classify_float x =
  let size = abs_float x in
  if size <> size then FP_nan
  else if size = infinity then FP_infinite
  else if size >= min_float then FP_normal
  else if size > 0. then FP_subnormal
  else FP_zero

(* Conversions *)

let char_of_int code = if code lsr 8 <> 0 then invalid_arg "char_of_int" else Raw.char_of_code code
let string_of_bool truth = if truth then "true" else "false"

let bool_of_string_opt = function
  | "true" -> Some true
  | "false" -> Some false
  | _ -> None

let bool_of_string text =
  match bool_of_string_opt text with
  | Some truth -> truth
  | None -> invalid_arg "bool_of_string"

let parsed name = function
  | Some number -> number
  | None -> failwith name

let string_of_int n = Numeral.of_int n
let int_of_string_opt text = Numeral.to_int text
let int_of_string text = parsed "int_of_string" (int_of_string_opt text)
let valid_float_lexem text = Float_text.with_point text
let string_of_float x = Float_text.general x
let float_of_string_opt text = Float_text.parse text
let float_of_string text = parsed "float_of_string" (float_of_string_opt text)
let string_of_format format = Formatting.text format
let ( ^^ ) first second = Formatting.append first second

(* Output. The host owns the channels: a script can neither close nor configure them. *)

type out_channel = int

external write : out_channel -> string -> int -> int -> unit = "io_write"
external output_char : out_channel -> char -> unit = "io_write_byte"
external output_byte : out_channel -> int -> unit = "io_write_byte"
external flush : out_channel -> unit = "io_flush"

let stdout = 1
let stderr = 2

let write_range name channel text start count =
  if Raw.within (Raw.string_length text) start count then write channel text start count
  else invalid_arg name

let output channel bytes start count =
  write_range "output" channel (Raw.as_string bytes) start count

let output_substring channel text start count =
  write_range "output_substring" channel text start count

let output_string channel text = write channel text 0 (Raw.string_length text)
let output_bytes channel bytes = output_string channel (Raw.as_string bytes)

let output_binary_int channel n =
  for byte = 3 downto 0 do
    output_byte channel (n asr (8 * byte))
  done

let flush_all () =
  flush stdout;
  flush stderr

let close_out = flush
let close_out_noerr = flush
let set_binary_mode_out _ _ = ()

let end_line channel text =
  output_string channel text;
  output_char channel '\n';
  flush channel

let print_char c = output_char stdout c
let print_string text = output_string stdout text
let print_bytes bytes = output_bytes stdout bytes
let print_int n = print_string (string_of_int n)
let print_float x = print_string (string_of_float x)
let print_endline text = end_line stdout text
let print_newline () = end_line stdout ""
let prerr_char c = output_char stderr c
let prerr_string text = output_string stderr text
let prerr_bytes bytes = output_bytes stderr bytes
let prerr_int n = prerr_string (string_of_int n)
let prerr_float x = prerr_string (string_of_float x)
let prerr_endline text = end_line stderr text
let prerr_newline () = end_line stderr ""

(* Input *)

type in_channel = Standard_input

let stdin = Standard_input
let input _ bytes start count = Input.some_bytes bytes start count
let input_byte _ = Input.byte ()
let input_char _ = Raw.char_of_code (Input.byte ())
let input_line _ = Input.line ()
let input_binary_int _ = Input.binary_int ()
let really_input _ bytes start count = Input.all_bytes bytes start count
let unsafe_really_input = really_input
let really_input_string _ count = Input.string count
let close_in _ = ()
let close_in_noerr _ = ()
let set_binary_mode_in _ _ = ()

let read_line () =
  flush stdout;
  input_line stdin

let read_int () = int_of_string (read_line ())
let read_int_opt () = int_of_string_opt (read_line ())
let read_float () = float_of_string (read_line ())
let read_float_opt () = float_of_string_opt (read_line ())
