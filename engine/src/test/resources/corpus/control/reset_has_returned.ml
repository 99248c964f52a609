let later = reset (fun () -> fun () -> 1 + shift (fun _ -> fun () -> 0)) (* fails: reset *)
let n = later ()
