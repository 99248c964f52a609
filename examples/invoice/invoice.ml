(* Prices an order. [price] takes JSON text and returns JSON text: an invoice, or the reason why
   the order is refused. A host calls it; on the command line, the order is standard input. *)

exception Refused of string

type line = { sku : string; quantity : int; amount : Decimal.t }

let email_pattern = Regex.compile {|[^@\s]+@[^@\s.]+(\.[^@\s.]+)+|}
let sku_pattern = Regex.compile {|[A-Z]{3}-\d{4}|}

let validated what pattern json =
  let text = Text.trim (Json.as_string json) in
  if Regex.matches pattern text then text else raise (Refused ("not a valid " ^ what ^ ": " ^ text))

let cents = Decimal.round ~scale:2 Half_up
let percent rate amount = cents (Decimal.move_point (Decimal.mul rate amount) (-2))
let tax_rate = Decimal.of_string "20"

(* The spring sale runs through March on the shop's own calendar. *)
let discount_rate placed =
  let day = Time.date ~zone:(Time.Zone.of_string "Europe/Paris") placed in
  let in_sale = Time.Date.make 2025 3 1 <= day && day <= Time.Date.make 2025 3 31 in
  if in_sale then Decimal.of_string "12.5" else Decimal.zero

let line_of_json json =
  let sku = validated "SKU" sku_pattern (Json.member "sku" json) in
  let quantity = Json.as_int (Json.member "quantity" json) in
  let price = Json.as_decimal (Json.member "price" json) in
  if quantity <= 0 then raise (Refused ("the quantity of " ^ sku ^ " is not positive"));
  if Decimal.sign price < 0 then raise (Refused ("the price of " ^ sku ^ " is negative"));
  { sku; quantity; amount = cents (Decimal.mul price (Decimal.of_int quantity)) }

let json_of_line { sku; quantity; amount } =
  Json.Object
    [ ("sku", String sku); ("quantity", Json.of_int quantity); ("amount", Json.of_decimal amount) ]

let invoice order =
  let email = validated "email address" email_pattern (Json.path [ "customer"; "email" ] order) in
  let placed = Time.of_string (Json.as_string (Json.member "placed" order)) in
  let lines = List.map line_of_json (Json.as_list (Json.member "items" order)) in
  let subtotal = cents (Decimal.sum (List.map (fun line -> line.amount) lines)) in
  let discount = percent (discount_rate placed) subtotal in
  let tax = percent tax_rate (Decimal.sub subtotal discount) in
  Json.Object
    [ ("email", String email);
      ("due", String (Time.Date.to_string (Time.date (Time.add_days placed 30))));
      ("lines", Json.of_list json_of_line lines);
      ("subtotal", Json.of_decimal subtotal);
      ("discount", Json.of_decimal discount);
      ("tax", Json.of_decimal tax);
      ("total", Json.of_decimal Decimal.Infix.(subtotal - discount + tax)) ]

let price order =
  Json.to_string
    (try invoice (Json.of_string order) with
     | Refused reason | Json.Error reason | Time.Error reason | Decimal.Error reason ->
       Object [ ("refused", String reason) ])

let () =
  let order = Buffer.create 1024 in
  try
    while true do
      Buffer.add_char order (input_char stdin)
    done
  with End_of_file -> if Buffer.length order > 0 then print_endline (price (Buffer.contents order))
