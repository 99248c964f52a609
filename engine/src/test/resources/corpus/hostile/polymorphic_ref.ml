let cell = ref []
let () = cell := [12345678]
let () = print_string (List.hd !cell) (* error: int *)
