(* Formats as values. The compiler turns a literal into a function that takes the arguments,
   converts them, and passes on all that there is to print. *)

(* What to print, last piece outermost. The compiler knows the order of the constructors. *)
type ('channel, 'result) output =
  | Nothing
  | Text of ('channel, 'result) output * string
  | Flush of ('channel, 'result) output
  | Custom of ('channel, 'result) output * ('channel -> 'result)

type ('arguments, 'channel, 'result, 'final) t = {
  gather : (('channel, 'result) output -> 'final) -> ('channel, 'result) output -> 'arguments;
  text : string;
}

external reveal : ('a, 'b, 'c, 'd, 'e, 'f) format6 -> ('a, 'b, 'c, 'f) t = "%identity"
external conceal : ('a, 'b, 'c, 'f) t -> ('a, 'b, 'c, 'd, 'e, 'f) format6 = "%identity"

let text format = (reveal format).text

let append (first : ('a, 'b, 'c, 'd, 'e, 'f) format6) (second : ('f, 'b, 'c, 'e, 'g, 'h) format6) :
    ('a, 'b, 'c, 'd, 'g, 'h) format6 =
  let first = reveal first and second = reveal second in
  conceal
    {
      gather =
        (fun finish output -> first.gather (fun output -> second.gather finish output) output);
      text = first.text ^ "%," ^ second.text;
    }

let collect format finish = (reveal format).gather finish Nothing

let rec replay ~text ~flush ~custom = function
  | Nothing -> ()
  | Text (before, piece) ->
      replay ~text ~flush ~custom before;
      text piece
  | Flush before ->
      replay ~text ~flush ~custom before;
      flush ()
  | Custom (before, print) ->
      replay ~text ~flush ~custom before;
      custom print

let kfprintf finish channel format =
  collect format (fun output ->
      replay output ~text:(output_string channel)
        ~flush:(fun () -> flush channel)
        ~custom:(fun print -> print channel);
      finish channel)

let kbprintf finish buffer format =
  collect format (fun output ->
      replay output ~text:(Buffer.add_string buffer) ~flush:ignore
        ~custom:(fun print -> print buffer);
      finish buffer)

let ksprintf finish format =
  collect format (fun output ->
      let buffer = Buffer.create 32 in
      let text = Buffer.add_string buffer in
      replay output ~text ~flush:ignore ~custom:(fun print -> text (print ()));
      finish (Buffer.contents buffer))

let fprintf channel format = kfprintf ignore channel format
let bprintf buffer format = kbprintf ignore buffer format
let sprintf format = ksprintf (fun text -> text) format
