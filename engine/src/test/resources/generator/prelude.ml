exception Stop of int
let checksum = ref 0
let note n = checksum := !checksum * 31 + n
let bits x = if x <> x then 0L else Int64.bits_of_float x
let note_float x = note (Int64.to_int (bits x))
let show_string s = print_string (String.map (fun c -> if c > '~' then '?' else c) s ^ " ")
let show_int n = show_string (string_of_int n)
let show_unit () = show_string "()"
let show_bool b = show_string (string_of_bool b)
let show_char c = show_int (Char.code c)
let show_int32 n = show_int (Int32.to_int n)
let show_int64 n = show_string (Int64.to_string n)
let show_float x = show_int64 (bits x)
let show_exception = function
  | Stop n -> show_string "Stop"; show_int n
  | Invalid_argument message -> show_string message
  | Not_found -> show_string "Not_found"
  | Division_by_zero -> show_string "Division_by_zero"
  | Match_failure _ -> show_string "Match_failure"
  | _ -> show_string "exception"
let report work = (try work () with e -> show_exception e); show_int !checksum; print_newline ()
let scratch = Bytes.make 16 '.'
let churn () = for _ = 1 to 60 do ignore (Sys.opaque_identity (Bytes.create 480)) done
let clip s = if String.length s > 40 then String.sub s 0 20 else s
let twice f x = f (f x)
let compose f g x = f (g x)
let rec iterate n f x = if n = 0 then x else iterate (n - 1) f (f x)
let pair_array a b = [| a; b |]
let get cells i default = if i >= 0 && i < Array.length cells then cells.(i) else default
let put cells i value = if i >= 0 && i < Array.length cells then cells.(i) <- value
let either ?second first () =
  match second with Some value when !checksum land 1 = 0 -> value | _ -> first
