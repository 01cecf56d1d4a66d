(* Hands Encoders.v, as Stepwise.v runs it, to JavaScript. Its interface is src/trusted/proved/encoders-bindings.ts. *)
open Extracted
open Statements

let () =
  export "one" XH;
  export "twice" (fun p -> XO p);
  export "twicePlusOne" (fun p -> XI p);
  export "zeroN" N0;
  export "positiveN" (fun p -> Npos p);
  export "zeroZ" Z0;
  export "positiveZ" (fun p -> Zpos p);
  (* The ranks of the constructors of [byte] are their values. *)
  export "byte" (fun n : byte -> Obj.magic (n land 255));
  export "boolean" (fun n -> 0 < n);
  export "nil" [];
  export "cons" (fun first rest -> first :: rest);
  export "pair" (fun a b -> (a, b))

let () =
  export "Paley" (fun order -> Paley order);
  export "Multipartite" (fun parts -> Multipartite parts);
  export "Listed" (fun n edges -> Listed (n, edges));
  export "Schur" (fun colors n -> Schur (colors, n));
  export "Ramsey" (fun s t n -> Ramsey (s, t, n));
  export "VanDerWaerden" (fun colors terms n -> VanDerWaerden (colors, terms, n));
  export "Langford" (fun n -> Langford n);
  export "Pigeonhole" (fun pigeons holes -> Pigeonhole (pigeons, holes));
  export "Pythagorean" (fun n simplify -> Pythagorean (n, simplify));
  export "IndependentSet" (fun g size -> IndependentSet (g, size));
  export "EquitableColoring" (fun g colors -> EquitableColoring (g, colors));
  export "BinPacking" (fun sizes bins capacity -> BinPacking (sizes, bins, capacity))

let rec put_all (put : byte -> unit) = function [] -> () | b :: rest -> put b; put_all put rest

(* Calls [advance] at most [steps] times, and returns what is still to run. *)
let rec write put pending steps =
  if steps = 0 then Some pending
  else
    match advance pending with
    | None -> None
    | Some (None, pending) -> write put pending (steps - 1)
    | Some (Some piece, pending) -> put_all put piece; write put pending (steps - 1)

let () =
  export "cnfWriter" cnf_writer_slowly;
  export "opbWriter" opb_writer_slowly;
  export "begin" (fun pieces -> [pieces]);
  export "write" write;
  export "solves" solves_slowly
