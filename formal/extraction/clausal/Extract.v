(** Extracts the clausal checker. Each [Extract] command below replaces a definition by code in numbers.js or table.js,
    and is trusted to agree with it. *)
From Coq Require Import Extraction ExtrOcamlBasic NArith Strings.Byte.
From Proofseal Require Import Spec Clausal.Table Clausal.Row Clausal.Propagation Clausal.Checker Clausal.Model
  Clausal.Cubes Clausal.Dimacs Clausal.Stepwise.

(** Numbers are JavaScript's, and throw where they would stop being exact. *)
Extract Inductive positive => "number" ["twice_plus_one" "twice" "(small 1)"]
  "(fun odd even one p -> if equal p (small 1) then one () else if is_odd p then odd (half p) else even (half p))".
Extract Inductive N => "number" ["(small 0)" ""]
  "(fun zero positive n -> if equal n (small 0) then zero () else positive n)".
Extract Inlined Constant Pos.succ => "successor".
Extract Inlined Constant Pos.eqb => "equal".
Extract Inlined Constant Pos.leb => "at_most".
Extract Inlined Constant N.succ => "successor".
Extract Inlined Constant N.add => "sum".
Extract Inlined Constant N.mul => "product".
Extract Inlined Constant N.eqb => "equal".
Extract Inlined Constant N.leb => "at_most".
Extract Inlined Constant Byte.eqb => "(==)".

(** A literal is its own key. *)
Extract Inductive literal => "number" ["twice" "twice_plus_one"]
  "(fun plain negated l -> if is_odd l then negated (half l) else plain (half l))".
Extract Inlined Constant key => "itself".

(** No key is below 2. *)
Extract Inductive residue => "number" ["(small 0)" "" "(small 1)"]
  "(fun none one several r -> if equal r (small 0) then none () else if equal r (small 1) then several () else one r)".

Extract Constant table "'a" => "'a Host.table".
Extract Inlined Constant constant => "table_constant".
Extract Inlined Constant get => "table_get".
Extract Inlined Constant set => "table_set".

Extraction Inline is_false same_literal.

Extraction "extracted.ml" new_reader read_byte finish leaf cover start take_step derive_slowly refuted assign all_hold
  unpack.
