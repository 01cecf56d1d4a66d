(** Van der Waerden numbers: the encoding, and the check of a coloring. *)
From Coq Require Import List ZArith Lia ZifyBool Bool.
From Proofseal Require Import Problems.Rules.
Import ListNotations.
Local Open Scope Z_scope.

Definition longest_step (terms n first : Z) : Z := (n - first) / (terms - 1).

Definition progressions (terms n : Z) : loop (list Z) :=
  For 1 n (fun first => For 1 (longest_step terms n first) (fun step =>
    Yield (tabulate 0 (terms - 1) (fun i => first + i * step)))).

(** With two colors one variable a number is enough. *)
Definition encode (colors terms n : Z) : encoding :=
  if colors =? 2 then
    {| variables := n;
       rules := bind (progressions terms n) (fun numbers => Yield (SomeOf numbers) ;; Yield (NotAll numbers));
       tallies := [] |}
  else
    {| variables := n * colors;
       rules := each_row n colors SomeOf ;;
         bind (progressions terms n) (fun numbers => For 1 colors (fun color =>
           Yield (NotAll (mapped (fun number => cell colors number color) numbers))));
       tallies := [] |}.

Lemma step_fits terms n first step : 1 <= terms -> 1 <= step ->
  step <= longest_step terms n first <-> 1 < terms /\ first + (terms - 1) * step <= n.
Proof.
  intros. unfold longest_step.
  destruct (Z.eq_dec terms 1) as [-> | ?]; [cbn [Z.sub Z.add Z.opp Z.pos_sub]; rewrite Zdiv_0_r; lia |].
  pose proof (Z.div_mod (n - first) (terms - 1)). pose proof (Z.mod_pos_bound (n - first) (terms - 1)). nia.
Qed.

Theorem encode_sound colors terms n :
  0 <= colors -> 1 <= terms -> vdw_colorable colors terms n -> feasible (encode colors terms n).
Proof.
  intros ? ? (color & total & free).
  assert (mixed : always (fun numbers => (forall i, In i numbers -> 1 <= i <= n) /\
    forall c, ~ forall i, In i numbers -> color i = c) (progressions terms n)).
  { unfold progressions. each_yield. intros first ? step [? fits%step_fits]; [| assumption ..].
    setoid_rewrite in_tabulate. split; [intros ? (i & <- & ?); nia |]. intros c same. apply (free first step); try lia.
    intros i ?. rewrite !same; [reflexivity | exists 0 | exists i]; lia. }
  unfold encode. destruct (Z.eqb_spec colors 2) as [-> | _].
  - apply (feasible_by_numbers _ (fun i => color i =? 1)). cbn [variables rules tallies]. intros a same.
    split; [| easy].
    apply always_bind. intros numbers [inside not_all]%mixed. apply both_colors. intros side alike.
    apply (not_all (if side then 1 else 2)). intros i member. specialize (alike i member).
    rewrite same in alike by auto.
    specialize (total i (inside i member)). destruct side; lia.
  - apply (feasible_by_grid _ _ color); [assumption |]. intros a picture. split; [| easy].
    apply always_then; [exact (some_of_each_row picture total) |]. each_yield.
    intros numbers []%mixed c ?. now apply (not_all_in_column picture).
Qed.

Definition no_progression_from (terms n : Z) (color : Z -> Z) (first : Z) : bool :=
  all_in 1 (longest_step terms n first) (fun step =>
    any_in 1 (terms - 1) (fun i => negb (color (first + i * step) =? color first))).

Definition check (colors terms n : Z) (color : Z -> Z) : bool :=
  (1 <? terms) && check_maps color n colors && all_in 1 n (no_progression_from terms n color).

Theorem check_sound colors terms n color : check colors terms n color = true -> vdw_colorable colors terms n.
Proof.
  unfold check, no_progression_from. rewrite !andb_true_iff, all_in_true. setoid_rewrite all_in_true.
  intros [[? total%check_maps_sound] passed]. exists color. split; [assumption |]. intros first step ? ? ? same.
  edestruct any_in_true as (i & ? & differs);
    [apply (passed first) with (i := step); [nia | split; [| apply step_fits]; lia] |].
  specialize (same i). cbv beta in differs. lia.
Qed.

Lemma shrinks colors terms n m : n <= m -> vdw_colorable colors terms m -> vdw_colorable colors terms n.
Proof. intros ? (color & total & free). exists color. split; [intros i ?; apply total | intros; apply free]; lia. Qed.
