(* With a literal format these compile to direct code, and otherwise to calls of Formatting. *)
external printf : ('a, out_channel, unit) format -> 'a = "%printf"
external eprintf : ('a, out_channel, unit) format -> 'a = "%eprintf"
external sprintf : ('a, unit, string) format -> 'a = "%sprintf"
external fprintf : out_channel -> ('a, out_channel, unit) format -> 'a = "%fprintf"
external bprintf : Buffer.t -> ('a, Buffer.t, unit) format -> 'a = "%bprintf"

let kfprintf = Formatting.kfprintf
let ksprintf = Formatting.ksprintf
let kbprintf = Formatting.kbprintf
let kprintf = ksprintf
let ikfprintf finish channel format = Formatting.collect format (fun _ -> finish channel)
let ifprintf channel format = ikfprintf ignore channel format
let ikbprintf = ikfprintf
let ibprintf = ifprintf
