
(* The types and operations of numbers.js and table.js. *)
type number
type 'a table

external ( == ) : 'a -> 'a -> bool = "%eq"
external itself : number -> number = "%identity"
external small : int -> number = "%identity"
external equal : number -> number -> bool = "%eq"
external at_most : number -> number -> bool = "number_at_most"
external is_odd : number -> bool = "number_is_odd"
external half : number -> number = "number_half"
external twice : number -> number = "number_twice"
external twice_plus_one : number -> number = "number_twice_plus_one"
external successor : number -> number = "number_successor"
external sum : number -> number -> number = "number_sum"
external product : number -> number -> number = "number_product"
external positive : int -> number = "number_positive"

external table_constant : 'a -> 'a table = "table_constant"
external table_get : 'a table -> number -> 'a = "table_get"
external table_set : 'a table -> number -> 'a -> 'a table = "table_set"
external table_cells : 'a table -> int = "table_cells"
