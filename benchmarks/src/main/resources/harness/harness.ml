
(* Appended to a workload: answers each line that holds an n with the checksum. *)
let () =
  try
    while true do
      Printf.printf "%d\n%!" (run (read_int ()))
    done
  with End_of_file -> ()
