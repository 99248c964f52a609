let rec fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)
let add3 = Sys.opaque_identity (fun a b -> print_char '.'; fun c -> a + b + c)
let () = for i = 3 to 5 do print_int (Sys.opaque_identity (add3 i) (fib i) 1) done
let () = print_newline () (* expect: .6.8.11 *)
