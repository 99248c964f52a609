open Printf

let pair : (int -> string -> 'a, 'b, 'c, 'a) format4 = "%d=%s"
let log format = ksprintf (fun text -> print_endline ("log: " ^ text)) format
let quiet format = ifprintf stdout format
let angle channel n = fprintf channel "<%d>" n

let () =
  printf (pair ^^ " and %a%t%!\n") 1 "one" angle 2 (fun channel -> output_string channel ".");
  print_endline (string_of_format (pair ^^ "!"));
  log "%s %a" "text" (fun () -> string_of_float) 1.5;
  log "plain";
  quiet "%a" (fun _ _ -> print_endline "never") ();
  let waiting = printf "nothing before %d and %d\n" 1 in
  print_endline "first";
  List.iter waiting [ 2; 3 ];
  let buffer = Buffer.create 8 in
  bprintf buffer "%a%c" (fun b -> bprintf b "%03d") 7 '!';
  kbprintf (fun b -> print_endline (Buffer.contents b)) buffer "%s" "?";
  kfprintf (fun channel -> output_char channel '\n') stdout "%d" 9;
  print_endline (sprintf "" ^ sprintf "%t%a" (fun () -> "t") (fun () s -> s) "a")
