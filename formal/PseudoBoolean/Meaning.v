From Coq Require Import List ZArith.
From Proofseal Require Import Spec.
Local Open Scope Z_scope.

(** * Optimisation *)

Record objective := Objective { maximised : bool; summands : linear; offset : Z }.
Definition no_objective : objective := Objective false nil 0.

(** The objective, negated if it is to be maximised: less is always better. *)
Definition cost (o : objective) (a : assignment) : Z :=
  let total := value a (summands o) + offset o in if maximised o then - total else total.

(** A bound of [None] is infinite. *)
Inductive claim := Unsatisfiable | Satisfiable | Bounds (lower upper : option Z).

Definition is_right (solution : assignment -> Prop) (o : objective) (c : claim) : Prop :=
  match c with
  | Unsatisfiable => ~ exists a, solution a
  | Satisfiable => exists a, solution a
  | Bounds lower upper =>
      (forall a, solution a -> exists l, lower = Some l /\ l <= cost o a)
      /\ (forall u, upper = Some u -> exists a, solution a /\ cost o a <= u)
  end.
