(* Counts primes with the sieve of Eratosthenes. With --stats, you see it move to native code. *)
let count_primes below =
  let composite = Bytes.make below '\000' in
  let count = ref 0 in
  for n = 2 to below - 1 do
    if Bytes.get composite n = '\000' then begin
      incr count;
      for factor = n to (below - 1) / n do
        Bytes.set composite (n * factor) '\001'
      done
    end
  done;
  !count

let () =
  [ 100; 10_000; 1_000_000; 10_000_000 ]
  |> List.iter (fun below -> Printf.printf "%6d primes below %d\n" (count_primes below) below)
