(* Each part of the value is tested at most once, and the last case is not copied. *)
let both a b = match (a, b) with Some 0, [] -> 1 | Some n, x :: _ -> n + x | _ -> 3;;

both first second

(* stage: lambda
fun given/0 ->
  let first/1 = given/0.0
  let second/2 = given/0.1
  let both/3 = fun a/4 b/5 ->
    let value/6 = block 0(a/4, b/5)
    catch
      let part/7 = value/6.0
      if part/7 then
        let part/8:int = part/7.0
        if part/8 then
          let part/9 = value/6.1
          if part/9 then
            let part/10:int = part/9.0
            exit e11(part/8, part/10)
          else
            3
        else
          let part/12 = value/6.1
          if part/12 then
            let part/13:int = part/12.0
            exit e11(part/8, part/13)
          else
            1
      else
        3
    with e11 n/14:int x/15:int ->
    %int_add(n/14, x/15)
  let value/16:int = both/3(first/1, second/2)
  %opaque(value/16)
*)
