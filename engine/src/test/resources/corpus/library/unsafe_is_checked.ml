(* not ocaml: there the unsafe functions check nothing *)
let refused f = try ignore (f ()); false with Invalid_argument _ -> true
let bytes = Bytes.make 3 'a'

let all =
  [ refused (fun () -> Array.unsafe_get [| 1 |] 1);
    refused (fun () -> Array.unsafe_set [| 1. |] (-1) 0.);
    refused (fun () -> Float.Array.(unsafe_get (make 1 0.) 1));
    refused (fun () -> String.unsafe_get "a" 1);
    refused (fun () -> String.unsafe_blit "a" 0 bytes 0 2);
    refused (fun () -> Bytes.unsafe_get bytes 3);
    refused (fun () -> Bytes.unsafe_set bytes 3 'a');
    refused (fun () -> Bytes.unsafe_fill bytes 1 3 'a');
    refused (fun () -> Bytes.unsafe_blit bytes 1 bytes 0 3);
    refused (fun () -> Bytes.unsafe_blit_string "a" 0 bytes 3 1);
    refused (fun () -> Uchar.unsafe_of_int 0xd800) ]

let () = print_endline (string_of_bool (List.for_all Fun.id all)) (* expect: true *)
let () = Printf.printf "%d\n" (Char.code (Char.unsafe_chr 0x141)) (* expect: 65 *)

let () =
  let frozen = Bytes.unsafe_to_string bytes and literal = "abc" in
  Bytes.set bytes 0 'b';
  Bytes.set (Bytes.unsafe_of_string literal) 0 'b';
  print_endline (frozen ^ literal) (* expect: aaaabc *)
