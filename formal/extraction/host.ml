(* Stands in for OCaml's library, which is not linked, and gives the glue what it needs of JavaScript.
   Under js_of_ocaml an int is a number of 32 bits, a bool is 0 or 1, strings and functions are those of JavaScript,
   a constructor without arguments is its rank among such, and any other is an array that starts with its rank. *)
external ( && ) : bool -> bool -> bool = "%sequand"
external ( || ) : bool -> bool -> bool = "%sequor"
external ( = ) : int -> int -> bool = "%equal"
external ( < ) : int -> int -> bool = "%lessthan"
external ( + ) : int -> int -> int = "%addint"
external ( - ) : int -> int -> int = "%subint"
external ( land ) : int -> int -> int = "%andint"
external ( lsr ) : int -> int -> int = "%lsrint"

module Obj = struct
  type t
  external repr : 'a -> t = "%identity"
  external magic : 'a -> 'b = "%identity"
end

type js

external js_expression : string -> js = "caml_pure_js_expr"
external js_set : js -> string -> 'a -> unit = "caml_js_set"

(* An element of a JavaScript array or typed array. *)
external js_element : js -> int -> 'a = "caml_js_get"

(* Adds to the object that the module's [instantiate] returns. *)
let export name item = js_set (js_expression "exported") name item
