(** What an optimisation problem means, and what a proof may claim of it. *)
From Coq Require Import List ZArith.
From Proofseal Require Import Spec.
Local Open Scope Z_scope.

Record objective := Objective { maximised : bool; summands : linear; offset : Z }.
Record instance := Instance { goal : objective; constraints : list constraint }.

(** A formula with no objective minimises 0. *)
Definition decision (f : list constraint) : instance := Instance (Objective false nil 0) f.

(** The objective, negated if it is to be maximised: less is always better. *)
Definition cost (o : objective) (a : assignment) : Z :=
  let total := value a (summands o) + offset o in if maximised o then - total else total.

(** A bound of [None] is infinite. *)
Inductive claim := Unsatisfiable | Satisfiable | Bounds (lower upper : option Z).

Definition true_of (p : instance) (c : claim) : Prop :=
  let solution a := satisfies_pb a (constraints p) in
  match c with
  | Unsatisfiable => ~ pb_satisfiable (constraints p)
  | Satisfiable => pb_satisfiable (constraints p)
  | Bounds lower upper =>
      (forall a, solution a -> exists l, lower = Some l /\ l <= cost (goal p) a)
      /\ (forall u, upper = Some u -> exists a, solution a /\ cost (goal p) a <= u)
  end.
