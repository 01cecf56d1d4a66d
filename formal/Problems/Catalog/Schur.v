(** Schur numbers: the encoding, and the check of a coloring. *)
From Coq Require Import List ZArith Lia ZifyBool Bool.
From Proofseal Require Import Problems.Rules.
Import ListNotations.
Local Open Scope Z_scope.

(** The distinct numbers of each a + b = c with a <= b. *)
Definition sums (n : Z) : loop (list Z) :=
  For 1 (n / 2) (fun a => For a (n - a) (fun b => Yield (if a =? b then [a; a + b] else [a; b; a + b]))).

(** The two formats have the orders of the formulas in circulation. *)
Definition encode (in_cnf : bool) (colors n : Z) : encoding :=
  let not_all_in color numbers := Yield (NotAll (mapped (fun number => cell colors number color) numbers)) in
  {| variables := n * colors;
     rules := each_row n colors SomeOf ;;
       if in_cnf then For 1 colors (fun color => bind (sums n) (not_all_in color))
       else bind (sums n) (fun numbers => For 1 colors (fun color => not_all_in color (rev numbers)));
     tallies := [] |}.

Theorem encode_sound in_cnf colors n : 0 <= colors -> schur_colorable colors n -> feasible (encode in_cnf colors n).
Proof.
  intros ? (color & total & sum_free). apply (feasible_by_grid _ _ color); [assumption |]. intros a picture.
  split; [| easy]. apply always_then; [exact (some_of_each_row picture total) |].
  assert (mixed : always (fun numbers => (forall i, In i numbers -> 1 <= i <= n) /\
    forall c, ~ forall i, In i numbers -> color i = c) (sums n)).
  { unfold sums. each_yield. intros x ? y ?. split; [destruct (x =? y); cbn; lia |]. intros c same.
    apply (sum_free x y); try lia. rewrite !same; [auto | ..]; destruct (x =? y) eqn:?; cbn; lia. }
  destruct in_cnf; each_yield.
  - intros c ? numbers []%mixed. now apply (not_all_in_column picture).
  - intros numbers []%mixed c ?. apply (not_all_in_column picture); try setoid_rewrite <- in_rev; auto.
Qed.

Definition no_sum_from (n : Z) (color : Z -> Z) (a : Z) : bool :=
  all_in 1 (n - a) (fun b => negb ((color a =? color b) && (color b =? color (a + b)))).

Definition check (colors n : Z) (color : Z -> Z) : bool :=
  check_maps color n colors && all_in 1 n (no_sum_from n color).

Theorem check_sound colors n color : check colors n color = true -> schur_colorable colors n.
Proof.
  unfold check, no_sum_from. rewrite andb_true_iff, all_in_true. setoid_rewrite all_in_true.
  intros [total%check_maps_sound passed].
  exists color. split; [assumption |]. intros a b. specialize (fun H => passed a H b). lia.
Qed.

Lemma shrinks colors n m : n <= m -> schur_colorable colors m -> schur_colorable colors n.
Proof.
  intros ? (color & total & sum_free). exists color. split; [intros i ?; apply total | intros; apply sum_free]; lia.
Qed.
