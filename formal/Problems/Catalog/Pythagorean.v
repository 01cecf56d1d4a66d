(** Pythagorean triples: the encoding, and the check of a coloring. *)
From Coq Require Import List ZArith Lia ZifyBool Bool.
From Proofseal Require Import Problems.Rules Problems.Triples Problems.Simplification.
Import ListNotations.
Local Open Scope Z_scope.

Definition encode (n : Z) (simplify : bool) : encoding :=
  let ts := if simplify then simplified (triples n) else triples n in
  {| variables := n;
     rules := match ts with [] => Skip | _ => when simplify do Yield (SomeOf [most_frequent n ts]) end ;;
              each ts (fun t => Yield (SomeOf (numbers t)) ;; Yield (NotAll (numbers t)));
     tallies := [] |}.

Lemma numbers_inside n t x : In t (triples n) -> In x (numbers t) -> 1 <= x <= n.
Proof.
  destruct t as [[a b] c]. intros real%in_triples. pose proof (legs_are_shorter _ _ _ _ real).
  destruct real as (? & ? & _). cbn. lia.
Qed.

Lemma colorable_iff n : pythagorean_colorable n <-> splittable (triples n).
Proof.
  split; intros [color good]; exists color.
  - intros [[a b] c] (? & ? & ?)%in_triples side same. apply (good a b c); try lia. rewrite !same; cbn; auto.
  - intros a b c ? ? ? ? []. destruct (Z_le_gt_dec a b);
      [apply (good (a, b, c)) with (color c) | apply (good (b, a, c)) with (color c)];
      try (apply in_triples; cbn; lia); now intros x [<- | [<- | [<- | []]]].
Qed.

Theorem simplification_exact n : splittable (simplified (triples n)) <-> pythagorean_colorable n.
Proof. rewrite colorable_iff. apply simplified_equivalent. intros t x ? ?. now apply (numbers_inside n t). Qed.

Lemma most_frequent_inside n ts : 1 <= n -> 1 <= most_frequent n ts <= n.
Proof.
  intros. unfold most_frequent. rewrite fold_range_spec. pose proof (fun x => proj1 (in_range 1 n x)) as inside.
  induction (range 1 n) using rev_ind; [cbn; lia |]. rewrite fold_left_app. cbn [fold_left].
  destruct (_ <? _); auto with datatypes.
Qed.

Theorem encode_sound n simplify : 1 <= n -> pythagorean_colorable n -> feasible (encode n simplify).
Proof.
  intros ? colorable. unfold encode. set (ts := if simplify then _ else _).
  assert (fewer : incl ts (triples n)) by (destruct simplify; [apply drop_loners_incl | apply incl_refl]).
  destruct (symmetry_break ts (most_frequent n ts)) as (color & fixed & good).
  { destruct simplify; [now apply simplification_exact | now apply colorable_iff]. }
  clearbody ts. apply (feasible_by_numbers _ color). cbn [variables rules tallies]. intros a same. split; [| easy].
  apply always_then.
  - destruct ts, simplify; each_yield. eexists. split; [now left |]. rewrite same; auto using most_frequent_inside.
  - apply always_each. intros t member. apply both_colors. intros side alike. apply (good t member side).
    intros x inside. rewrite <- same; eauto using numbers_inside.
Qed.

Definition has_both_colors (color : Z -> bool) : triple -> bool :=
  fun '(a, b, c) => xorb (color a) (color c) || xorb (color b) (color c).

Definition check (n : Z) (color : Z -> bool) : bool := all (by_euclid n) (has_both_colors color).

Theorem check_sound n color : check n color = true -> pythagorean_colorable n.
Proof.
  unfold check, has_both_colors. rewrite all_true. intros passed. apply colorable_iff. exists color.
  intros [[a b] c] differs%in_triples%in_by_euclid%passed side same. rewrite !same in differs by (cbn; auto).
  now destruct side.
Qed.

Lemma shrinks n m : n <= m -> pythagorean_colorable m -> pythagorean_colorable n.
Proof. intros ? [color good]. exists color. intros. apply good; lia. Qed.
