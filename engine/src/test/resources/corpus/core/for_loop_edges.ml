let count first last = let n = ref 0 in for _ = first to last do incr n done; !n
let count_down first last = let n = ref 0 in for _ = first downto last do incr n done; !n
let show n = print_endline (string_of_int n)
let () = show (count (max_int - 2) max_int) (* expect: 3 *)
let () = show (count_down (min_int + 2) min_int) (* expect: 3 *)
let () = show (count max_int min_int) (* expect: 0 *)
let () = show (count_down min_int max_int) (* expect: 0 *)
let () = let last = ref 3 in for _ = 1 to !last do incr last done; show !last (* expect: 6 *)
