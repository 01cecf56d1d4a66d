(** How many addresses in a range have a property. *)
From Proofseal Require Import Imperative.Tactics.
Local Open Scope Z_scope.

Definition cells (P : Z -> bool) (from to : Z) : Z :=
  nat_rect _ 0 (fun n below => below + Z.b2z (P (from + Z.of_nat n))) (Z.to_nat (to - from)).

Lemma cells_none P from : cells P from from = 0.
Proof. unfold cells. now rewrite Z.sub_diag. Qed.

Lemma cells_more P from to : from <= to -> cells P from (to + 1) = cells P from to + Z.b2z (P to).
Proof.
  intros. unfold cells. replace (Z.to_nat (to + 1 - from)) with (S (Z.to_nat (to - from))) by lia.
  cbn. do 3 f_equal. lia.
Qed.

Global Opaque cells.

Lemma range_induction (R : Z -> Prop) from to :
  from <= to -> R from -> (forall a, from <= a < to -> R a -> R (a + 1)) -> R to.
Proof.
  intros order first. pattern to. apply (Z.le_ind _ _ from); [easy | | easy]. intros a ? IH next.
  apply next, IH; intros; try apply next; easy || lia.
Qed.

Lemma cells_bound P from to : from <= to -> 0 <= cells P from to <= to - from.
Proof.
  intros. pattern to. apply (range_induction _ from); [easy | rewrite cells_none; lia |].
  intros a ? ?. rewrite cells_more by lia. destruct (P a); cbn [Z.b2z]; lia.
Qed.

Lemma cells_split P from middle to : from <= middle <= to -> cells P from to = cells P from middle + cells P middle to.
Proof.
  intros. pattern to. apply (range_induction _ middle); [lia | rewrite cells_none; lia |].
  intros a ? ?. rewrite !cells_more; lia.
Qed.

Lemma cells_first P from to : from < to -> cells P from to = Z.b2z (P from) + cells P (from + 1) to.
Proof. intros. rewrite (cells_split P from (from + 1)), cells_more, cells_none; lia. Qed.

Lemma cells_sum P Q R S from to : from <= to ->
  (forall a, from <= a < to -> Z.b2z (P a) = Z.b2z (Q a) + Z.b2z (R a) + Z.b2z (S a)) ->
  cells P from to = cells Q from to + cells R from to + cells S from to.
Proof.
  intros ? each. pattern to. apply (range_induction _ from); [easy | now rewrite !cells_none |].
  intros a ? ?. rewrite !cells_more, each; lia.
Qed.

Lemma cells_same P Q from to : from <= to -> (forall a, from <= a < to -> P a = Q a) -> cells P from to = cells Q from to.
Proof.
  intros ? each. pattern to. apply (range_induction _ from); [easy | now rewrite !cells_none |].
  intros a ? ?. rewrite !cells_more, each; lia.
Qed.

Lemma cells_zero P from to : from <= to -> cells P from to = 0 <-> forall a, from <= a < to -> P a = false.
Proof.
  intros. split.
  - intros none a ?. rewrite (cells_split P from a), (cells_first P a) in none by lia.
    pose proof (cells_bound P from a). pose proof (cells_bound P (a + 1) to). destruct (P a); cbn [Z.b2z] in *; lia.
  - intros each. pattern to. apply (range_induction _ from); [easy | apply cells_none |].
    intros a ? ?. rewrite cells_more, each; cbn [Z.b2z]; lia.
Qed.

Lemma cells_false from to : from <= to -> cells (fun _ => false) from to = 0.
Proof. intros. now apply cells_zero. Qed.

Lemma cells_change P Q from to c : from <= c < to -> (forall a, a <> c -> Q a = P a) ->
  cells Q from to = cells P from to + Z.b2z (Q c) - Z.b2z (P c).
Proof.
  intros ? others. rewrite !(cells_split _ from c to), !(cells_first _ c to) by lia.
  rewrite !(cells_same Q P) by (intros; try apply others; lia). lia.
Qed.
