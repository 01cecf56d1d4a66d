(** Ranges of integers, and sums over lists. *)
From Coq Require Import List ZArith Lia ZifyBool Zwf.
From Proofseal Require Export Spec.
Export Statements.
Import ListNotations.
Local Open Scope Z_scope.

Lemma in_range first last i : In i (range first last) <-> first <= i <= last.
Proof.
  unfold range. rewrite in_map_iff. setoid_rewrite in_seq. split.
  - intros (k & <- & bounded). lia.
  - exists (Z.to_nat (i - first)). lia.
Qed.

Lemma range_length first last : Z.of_nat (length (range first last)) = Z.max 0 (last - first + 1).
Proof. unfold range. rewrite map_length, seq_length. lia. Qed.

Lemma range_nil first last : last < first -> range first last = [].
Proof. intros empty. apply length_zero_iff_nil. pose proof (range_length first last). lia. Qed.

Lemma range_cons first last : first <= last -> range first last = first :: range (first + 1) last.
Proof.
  intros inhabited. unfold range.
  replace (Z.to_nat (last - first + 1)) with (S (Z.to_nat (last - (first + 1) + 1))) by lia.
  cbn [seq map]. rewrite <- seq_shift, map_map. f_equal; [lia | apply map_ext; lia].
Qed.

Lemma range_ind last (P : Z -> Prop) :
  (forall first, last < first -> P first) -> (forall first, first <= last -> P (first + 1) -> P first) ->
  forall first, P first.
Proof.
  intros empty longer first. induction first as [first IH] using (well_founded_ind (Zwf_up_well_founded last)).
  destruct (Z_lt_le_dec last first); [auto |]. apply longer; [assumption |].
  destruct (Z_lt_le_dec last (first + 1)); [auto |]. apply IH. unfold Zwf_up. lia.
Qed.

Lemma range_split middle last : forall first, first <= middle + 1 -> middle <= last ->
  range first last = range first middle ++ range (middle + 1) last.
Proof.
  intros first. induction first as [first empty | first inhabited IH] using (range_ind middle); intros.
  - rewrite (range_nil first middle) by lia. cbn. f_equal. lia.
  - rewrite (range_cons first last), (range_cons first middle), IH by lia. reflexivity.
Qed.

Notation indicator b := (if b then 1 else 0) (only parsing).

Section Sums.
  Context {A : Type}.
  Implicit Types (f g : A -> Z) (l : list A).

  Lemma sum_cons f x l : sum f (x :: l) = f x + sum f l.
  Proof. reflexivity. Qed.

  Lemma sum_app f l l' : sum f (l ++ l') = sum f l + sum f l'.
  Proof. induction l; cbn [app]; rewrite ?sum_cons; [reflexivity | lia]. Qed.

  Lemma sum_le f g l : (forall x, In x l -> f x <= g x) -> sum f l <= sum g l.
  Proof.
    induction l; intros below; [reflexivity |]. rewrite !sum_cons. apply Z.add_le_mono; auto with datatypes.
  Qed.

  Lemma sum_ext f g l : (forall x, In x l -> f x = g x) -> sum f l = sum g l.
  Proof. intros same. apply Z.le_antisymm; apply sum_le; intros x member; rewrite same; auto with zarith. Qed.

  Lemma sum_const c l : sum (fun _ => c) l = c * Z.of_nat (length l).
  Proof. induction l; [cbn | rewrite sum_cons; cbn [length]]; lia. Qed.

  Lemma sum_zero f l : (forall x, In x l -> f x = 0) -> sum f l = 0.
  Proof. intros zero. rewrite (sum_ext _ _ _ zero). apply sum_const. Qed.

  Lemma sum_nonnegative f l : (forall x, In x l -> 0 <= f x) -> 0 <= sum f l.
  Proof. intros above. apply sum_le in above. rewrite sum_const in above. exact above. Qed.

  Lemma sum_add f g l : sum (fun x => f x + g x) l = sum f l + sum g l.
  Proof. induction l; [reflexivity | rewrite !sum_cons; lia]. Qed.

  Lemma sum_sub f g l : sum (fun x => f x - g x) l = sum f l - sum g l.
  Proof. induction l; [reflexivity | rewrite !sum_cons; lia]. Qed.

  Lemma sum_member f x l : (forall y, In y l -> 0 <= f y) -> In x l -> f x <= sum f l.
  Proof.
    intros above (before & after & ->)%in_split. rewrite sum_app, sum_cons.
    enough (0 <= sum f before /\ 0 <= sum f after) by lia. split; apply sum_nonnegative; auto with datatypes.
  Qed.

  Lemma sum_filter (test : A -> bool) l : sum (fun x => indicator (test x)) l = Z.of_nat (length (filter test l)).
  Proof.
    induction l as [| x l]; [reflexivity |]. rewrite sum_cons. cbn [filter]. destruct (test x); cbn [length]; lia.
  Qed.
End Sums.

Lemma sum_map {A B} f (g : A -> B) l : sum f (map g l) = sum (fun x => f (g x)) l.
Proof. induction l; cbn [map]; rewrite ?sum_cons; [reflexivity | lia]. Qed.

Lemma sum_flat_map {A B} f (g : A -> list B) l : sum f (flat_map g l) = sum (fun x => sum f (g x)) l.
Proof. induction l; cbn [flat_map]; rewrite ?sum_app, ?sum_cons; [reflexivity | lia]. Qed.

Lemma sum_swap {A B} (f : A -> B -> Z) l l' : sum (fun x => sum (f x) l') l = sum (fun y => sum (fun x => f x y) l) l'.
Proof.
  induction l as [| x l IH]; [symmetry; now apply sum_zero |]. rewrite sum_cons, IH, <- sum_add. reflexivity.
Qed.

Lemma count_ext n set set' : (forall i, 1 <= i <= n -> set i = set' i) -> count n set = count n set'.
Proof. intros same. apply sum_ext. intros i member%in_range. now rewrite same. Qed.

Lemma count_one n set only : 1 <= only <= n -> (forall i, 1 <= i <= n -> set i = true <-> i = only) -> count n set = 1.
Proof.
  intros inside single. unfold count.
  rewrite (range_split (only - 1)), (range_cons (only - 1 + 1)), sum_app, sum_cons, !sum_zero by
    (try lia; intros i member%in_range; specialize (single i); destruct (set i); lia).
  specialize (single (only - 1 + 1)). destruct (set _); lia.
Qed.

Lemma count_at_most_one n set :
  (forall i j, 1 <= i < j -> j <= n -> set i = true -> set j = true -> False) -> count n set <= 1.
Proof.
  intros no_two. destruct (existsb set (range 1 n)) eqn:found.
  - apply existsb_exists in found as (only & inside%in_range & member). rewrite (count_one n set only); try lia.
    intros i bounded. pose proof (no_two i only). pose proof (no_two only i). split; [| congruence]. lia.
  - unfold count. rewrite sum_zero; [lia |]. intros i inside. destruct (set i) eqn:member; [| reflexivity].
    rewrite (proj2 (existsb_exists _ _)) in found; [discriminate | eauto].
Qed.
