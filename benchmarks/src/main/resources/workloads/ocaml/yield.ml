(* A generator that yields n times, so the time divided by n is the cost of one yield. *)
type step = Done | Next of int * (unit -> step)

let yield x = shift (fun k -> Next (x, k))

let count n =
  reset (fun () ->
      for i = 1 to n do yield i done;
      Done)

let rec total sum = function
  | Done -> sum
  | Next (x, resume) -> total ((sum + x) mod 1000003) (resume ())

let run n = total 0 (count n)
