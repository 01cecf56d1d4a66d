
external js_get : js -> string -> 'a = "caml_js_get"

(* Calls the function that JavaScript has put at [exported.meter], which throws to end the work. *)
let metered x =
  let meter : unit -> unit = js_get (js_expression "exported") "meter" in
  meter (); x
