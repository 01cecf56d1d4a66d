(** What a sceptic must read: what formulas mean, and what is claimed of the checkers.
    Theorems.v proves each claim of the very functions that are extracted. *)
From Coq Require Import List ZArith.
Import ListNotations.

(** * Literals *)

Definition variable := positive.
Definition assignment := variable -> bool.
Inductive literal := Plain (v : variable) | Negated (v : variable).

Definition holds (a : assignment) (l : literal) : bool :=
  match l with Plain v => a v | Negated v => negb (a v) end.

Definition negate (l : literal) : literal :=
  match l with Plain v => Negated v | Negated v => Plain v end.

(** * Formulas in conjunctive normal form *)

Definition clause := list literal.
Definition cnf := list clause.

Definition satisfies_clause (a : assignment) (c : clause) : Prop := exists l, In l c /\ holds a l = true.
Definition satisfies_cnf (a : assignment) (f : cnf) : Prop := forall c, In c f -> satisfies_clause a c.
Definition satisfiable (f : cnf) : Prop := exists a, satisfies_cnf a f.

(** * Pseudo-Boolean formulas *)

(** A sum of coefficients, each counted if its literal holds. *)
Definition linear := list (Z * literal).

Fixpoint value (a : assignment) (sum : linear) : Z :=
  match sum with
  | [] => 0
  | (coefficient, l) :: rest => (if holds a l then coefficient else 0) + value a rest
  end%Z.

Record constraint := AtLeast { terms : linear; degree : Z }.

Definition satisfies_constraint (a : assignment) (c : constraint) : Prop := (degree c <= value a (terms c))%Z.
Definition satisfies_pb (a : assignment) (f : list constraint) : Prop :=
  forall c, In c f -> satisfies_constraint a c.
Definition pb_satisfiable (f : list constraint) : Prop := exists a, satisfies_pb a f.
