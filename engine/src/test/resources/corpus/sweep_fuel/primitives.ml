let cells = Array.make 40 0.5
let () = Array.blit cells 0 cells 1 39
let text = String.make 50 'a' ^ string_of_float (sqrt cells.(3))
let () = print_endline (string_of_bool ((text, [ 1; 2 ]) < (text ^ "", [ 1; 3 ]))) (* expect: true *)
