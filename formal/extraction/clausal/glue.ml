(* Turns typed arrays into the checker's values. Its interface is src/trusted/proved/clausal-bindings.ts. *)
open Extracted

let literal n = if n < 0 then twice_plus_one (positive (0 - n)) else twice (positive n)

let rec literals words from until rest =
  if from < until then literals words from (until - 1) (literal (js_element words (until - 1)) :: rest) else rest

let rec cubes words ends count rest =
  if count = 0 then rest
  else cubes words ends (count - 1) (literals words (js_element ends (count - 1)) (js_element ends count) [] :: rest)

(* Goes backwards, so a negative hint closes the group of those that follow it. *)
let rec split_hints words count hints groups =
  if count = 0 then (hints, groups)
  else
    let hint = js_element words (count - 1) in
    if hint < 0 then split_hints words (count - 1) [] ((positive (0 - hint), hints) :: groups)
    else split_hints words (count - 1) (positive hint :: hints) groups

(* The ranks of the constructors of [byte] are their values. *)
let rec read_bytes reader bytes from until =
  if from < until then read_bytes (read_byte reader (Obj.magic (js_element bytes from land 255))) bytes (from + 1) until
  else reader

let () =
  export "newReader" new_reader;
  export "read" (fun reader bytes length -> read_bytes reader bytes 0 length);
  export "finish" finish;
  export "leaf" (fun base first cube length -> leaf base (0 < first) (literals cube 0 length []));
  export "cover" (fun words ends count -> cover (cubes words ends count []));
  export "start" start;
  export "derive" (fun short state target clause length words count ->
      let hints, groups = split_hints words count [] [] in
      derive_slowly (0 < short) state (positive target) (literals clause 0 length []) hints groups);
  export "remove" (fun state target -> take_step state (Delete (positive target)));
  export "recall" (fun state target number -> take_step state (Recall (positive target, positive number)));
  export "unindex" (fun state -> take_step state Unindex);
  export "refuted" (fun state -> state.refuted);
  export "noValues" (fun () -> table_constant false);
  export "assign" (fun values n -> assign values (literal n));
  export "allHold" all_hold

(* What follows serves the adviser and the budget. No verdict rests on it. *)

let rec size row so_far =
  match row with
  | Row0 -> so_far
  | Row1 _ -> so_far + 1
  | Row2 _ -> so_far + 2
  | Row3 _ -> so_far + 3
  | Row4 (_, _, _, _, rest) -> size rest (so_far + 4)

let rec visit items (callback : 'a -> unit) =
  match items with [] -> () | item :: rest -> callback item; visit rest callback

let () =
  export "eachRow" visit;
  export "size" (fun row -> size row 0);
  export "eachKey" (fun row callback -> visit (unpack row) callback);
  export "valueCells" (fun values -> table_cells values);
  export "stateCells" (fun state -> table_cells state.originals + table_cells state.clauses + table_cells state.marked);
  export "indexCells" (fun state -> match state.occurrences with Some index -> table_cells index | None -> 0)
