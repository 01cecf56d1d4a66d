(** From a witness and refutations to an exact value. *)
From Coq Require Import List ZArith Lia.
From Proofseal Require Export Spec.
Export Statements.
From Proofseal.Problems.Catalog Require Schur Ramsey VanDerWaerden Pythagorean IndependentSet BinPacking.
Local Open Scope Z_scope.

Definition shrinks (P : Z -> Prop) : Prop := forall n m, 0 <= n <= m -> P m -> P n.

Lemma greatest_of P value : shrinks P -> 0 <= value -> P value -> ~ P (value + 1) -> greatest P value.
Proof.
  intros smaller ? found refuted. split; [assumption |]. intros n ? larger.
  apply refuted, (smaller _ n); [lia | assumption].
Qed.

Lemma threshold_of P value : shrinks P -> P (value - 1) -> ~ P value -> least (fun n => ~ P n) value.
Proof.
  intros smaller found refuted. split; [assumption |]. intros n ? none.
  apply none, (smaller _ (value - 1)); [lia | assumption].
Qed.

Theorem schur_value {colors n} :
  solvable (Schur colors n) -> ~ solvable (Schur colors (n + 1)) -> greatest (schur_colorable (Zpos colors)) (Zpos n).
Proof. apply greatest_of; [intros ? ? []; now apply Schur.shrinks | easy]. Qed.

Theorem independence_value {g size} :
  solvable (IndependentSet g size) -> ~ solvable (IndependentSet g (size + 1)) ->
    greatest (has_independent_set g) (Zpos size).
Proof. apply greatest_of; [intros ? ? []; now apply IndependentSet.shrinks | easy]. Qed.

Theorem ramsey_value {s t n} : solvable (Ramsey s t n) -> ~ solvable (Ramsey s t (n + 1)) ->
  least (fun n => ~ ramsey_colorable (Zpos s) (Zpos t) n) (Zpos n + 1).
Proof. intros found. apply threshold_of; [exact (Ramsey.shrinks _ _) | now rewrite Z.add_simpl_r]. Qed.

Theorem vdw_value {colors terms n} :
  solvable (VanDerWaerden colors terms n) -> ~ solvable (VanDerWaerden colors terms (n + 1)) ->
  least (fun n => ~ vdw_colorable (Zpos colors) (Zpos terms) n) (Zpos n + 1).
Proof.
  intros found. apply threshold_of; [intros ? ? []; now apply VanDerWaerden.shrinks | now rewrite Z.add_simpl_r].
Qed.

Theorem pythagorean_value {n simplify} :
  solvable (Pythagorean n simplify) -> ~ solvable (Pythagorean (n + 1) simplify) ->
  least (fun n => ~ pythagorean_colorable n) (Zpos n + 1).
Proof.
  intros found. apply threshold_of; [intros ? ? []; now apply Pythagorean.shrinks | now rewrite Z.add_simpl_r].
Qed.

(** [none_below P n] grows from [none_below_one], by one refutation at a time or, for bins, at once. *)
Definition none_below (P : Z -> Prop) (value : Z) : Prop := forall n, 1 <= n < value -> ~ P n.

Lemma none_below_one P : none_below P 1.
Proof. intros n ?. lia. Qed.

Lemma none_below_next {P value} : none_below P value -> ~ P value -> none_below P (value + 1).
Proof. intros smaller refuted n ?. destruct (Z.eq_dec n value) as [-> | ?]; [assumption | apply smaller; lia]. Qed.

Lemma no_fewer_bins {sizes bins capacity} :
  ~ solvable (BinPacking sizes bins capacity) -> none_below (packable sizes (Zpos capacity)) (Zpos bins + 1).
Proof. intros refuted n ? packed. apply refuted, (BinPacking.grows _ _ n); [lia .. | assumption]. Qed.
