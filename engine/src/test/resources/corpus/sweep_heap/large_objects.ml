let kept = Array.make 8 ""

let () =
  for i = 0 to 23 do
    let floats = Array.make (100 * i) 1. in
    kept.(i mod 8) <- String.make (Array.length floats * 8) 'x';
    print_char '.'
  done

let () = print_endline (string_of_int (String.length kept.(7))) (* expect: ........................18400 *)
