(** Ramsey numbers: the encoding, and the check of a coloring. *)
From Coq Require Import List ZArith Lia ZifyBool Bool.
From Proofseal Require Import Problems.Rules.
Import ListNotations.
Local Open Scope Z_scope.

Definition edge_number (n u v : Z) : Z := triangle n u + (v - u).

(** The subsets of [first]..[n] with [size] members, in lexicographic order, each put after the reverse of [chosen]. *)
Fixpoint subsets_from (n : Z) (size : nat) (missing first : Z) (chosen : list Z) : loop (list Z) :=
  match size with
  | O => Yield (rev_append chosen [])
  | S smaller => For first (n - missing + 1) (fun v => subsets_from n smaller (missing - 1) (v + 1) (v :: chosen))
  end.

Definition subsets (n size : Z) : loop (list Z) := when size <=? n do subsets_from n (Z.iter size S O) size 1 [].
Definition edges_among (n : Z) (vs : list Z) : list Z := collect (each_pair vs (fun u v => Yield (edge_number n u v))).

Definition encode (s t n : Z) : encoding :=
  {| variables := triangle n (n + 1);
     rules := bind (subsets n s) (fun vs => Yield (NotAll (edges_among n vs))) ;;
              bind (subsets n t) (fun vs => Yield (SomeOf (edges_among n vs)));
     tallies := [] |}.

(** [vs] ascends within [first]..[n]. *)
Fixpoint ascends (n first : Z) (vs : list Z) : Prop :=
  match vs with [] => True | v :: rest => first <= v <= n /\ ascends n (v + 1) rest end.

Lemma ascends_inside n vs : forall first, ascends n first vs -> forall v, In v vs -> first <= v <= n.
Proof. induction vs as [| u rest IH]; [easy |]. intros first [? later] v [<- | ?%(IH _ later)]; lia. Qed.

Lemma ascends_short n vs : forall first, ascends n first vs -> Z.of_nat (length vs) <= Z.max 0 (n - first + 1).
Proof. induction vs as [| u rest IH]; cbn [length]; intros first; [| intros [? ?%IH]]; lia. Qed.

Lemma filter_ascends n set first : forall lower, lower <= first -> ascends n lower (filter set (range first n)).
Proof.
  induction first as [first past | first within IH] using (range_ind n); intros lower ?; [now rewrite range_nil |].
  rewrite range_cons by assumption. cbn [filter]. destruct (set first); [split |]; try apply IH; lia.
Qed.

Lemma ascends_filter n first : forall vs set, ascends n first vs ->
  (forall v, first <= v -> set v = true <-> In v vs) -> filter set (range first n) = vs.
Proof.
  induction first as [first past | first within IH] using (range_ind n); intros vs set ordered members.
  - rewrite range_nil by assumption. destruct vs; [reflexivity | destruct ordered; lia].
  - rewrite range_cons by assumption. cbn [filter]. pose proof (members first (Z.le_refl _)) as head.
    destruct vs as [| u rest]; cbn [In] in *.
    + destruct (set first); [tauto |]. apply IH; [exact I | intros; apply members; lia].
    + destruct ordered as [? later]. pose proof (ascends_inside _ _ _ later first). destruct (set first).
      * assert (u = first) as -> by intuition lia. f_equal. apply IH; [assumption |]. intros v ?.
        rewrite members; intuition lia.
      * assert (u <> first) by intuition discriminate.
        apply IH; [split; [lia | assumption] | intros; apply members; lia].
Qed.

Lemma in_subsets_from n size : forall first chosen all,
  In all (items (subsets_from n size (Z.of_nat size) first chosen)) <->
  exists vs, all = rev_append chosen vs /\ ascends n first vs /\ length vs = size.
Proof.
  induction size as [| size IH]; intros first chosen all; cbn [subsets_from].
  - split; [intros [<- | []]; now exists [] | intros ([|] & -> & _ & ?); [now left | discriminate]].
  - rewrite in_for. replace (Z.of_nat (S size) - 1) with (Z.of_nat size) by lia. setoid_rewrite IH. split.
    + intros (v & ? & vs & -> & ? & ?). exists (v :: vs). cbn. repeat split; auto; lia.
    + intros ([| v vs] & -> & ordered & [=]). exists v. pose proof (ascends_short _ _ _ (proj2 ordered)).
      destruct ordered. split; [lia | now exists vs].
Qed.

Lemma in_subsets n size vs :
  1 <= size -> In vs (items (subsets n size)) <-> ascends n 1 vs /\ Z.of_nat (length vs) = size.
Proof.
  intros some. unfold subsets. destruct (Z.leb_spec size n); [| split; [easy | intros [?%ascends_short ?]; lia]].
  assert (counted : Z.of_nat (Z.iter size S O) = size).
  { destruct size; try lia. cbn. rewrite Pos2Nat.inj_iter, <- positive_nat_Z. f_equal.
    induction (Pos.to_nat p); cbn; congruence. }
  rewrite <- counted at 2. rewrite in_subsets_from.
  split; [intros (? & -> & ? & ?) | intros []; exists vs]; cbn; repeat split; auto; lia.
Qed.

Lemma in_pairs {A} n (f : Z -> Z -> A) x vs : forall first, ascends n first vs ->
  In x (items (each_pair vs (fun u v => Yield (f u v)))) <-> exists u v, In u vs /\ In v vs /\ u < v /\ f u v = x.
Proof.
  induction vs as [| w rest IH]; intros first; [cbn; firstorder |]. intros [_ later].
  pose proof (ascends_inside _ _ _ later) as above. cbn [each_pair items In]. rewrite in_app_iff, in_each, (IH _ later).
  split.
  - intros [(v & member & [<- | []]) | (u & v & ? & ? & ?)]; [exists w, v; specialize (above v member) | exists u, v];
      intuition lia.
  - intros (u & v & [<- | one] & [<- | other] & ? & <-);
      [lia | left; cbn; eauto | apply above in one; lia | right; eauto 6].
Qed.

(** A clique is a listed subset of which every edge is so. *)
Lemma has_clique_iff n size (joined : Z -> Z -> Prop) (is_so : Z -> Prop) : 1 <= size ->
  (forall u v, 1 <= u < v -> v <= n -> joined u v <-> is_so (edge_number n u v)) ->
  has_clique n size joined <-> exists vs, In vs (items (subsets n size)) /\ forall e, In e (edges_among n vs) ->
    is_so e.
Proof.
  intros some same. unfold has_clique, count, edges_among. setoid_rewrite (fun vs => in_subsets n size vs some).
  setoid_rewrite collect_spec. setoid_rewrite sum_filter. split.
  - intros (set & counted & clique). exists (filter set (range 1 n)).
    pose proof (filter_ascends n set 1 1 (Z.le_refl _)) as ordered.
    split; [auto |]. intros e
      (u & v & [?%in_range ?]%filter_In & [?%in_range ?]%filter_In & ? & <-)%(in_pairs _ _ _ _ _ ordered).
    apply same, clique; auto; lia.
  - intros (vs & [ordered counted] & clique). set (set v := existsb (Z.eqb v) vs).
    assert (members : forall v, set v = true <-> In v vs).
    { intros v. unfold set. rewrite existsb_exists. setoid_rewrite Z.eqb_eq. split; [now intros (? & ? & ->) | eauto]. }
    exists set. rewrite (ascends_filter _ _ vs) by auto. split; [assumption |]. intros u v ? ? ?%members ?%members.
    apply same, clique, (in_pairs _ _ _ _ _ ordered); auto. exists u, v. intuition.
Qed.

Theorem encode_sound s t n : 1 <= s -> 1 <= t -> 0 <= n -> ramsey_colorable s t n -> feasible (encode s t n).
Proof.
  intros ? ? ? (red & no_red & no_blue).
  apply (feasible_by_rows _ n (triangle n) (fun u => n - u) (fun u j => red u (u + j))); try reflexivity; [lia | ..].
  { intros u ?. rewrite triangle_next. lia. }
  intros a same. split; [| easy].
  assert (colored : forall side u v, 1 <= u < v -> v <= n -> red u v = side <-> is_true a (edge_number n u v) = side).
  { intros. unfold edge_number. rewrite same, Zplus_minus by lia. reflexivity. }
  cbn [encode rules]. each_yield; intros vs listed; [| apply some_of_unless]; intros alike.
  - apply no_red, (has_clique_iff _ _ _ (fun e => is_true a e = true)); eauto.
  - apply no_blue, (has_clique_iff _ _ _ (fun e => is_true a e = false)); eauto.
Qed.

Definition no_such (n : Z) (is_so : Z -> bool) (vs : list Z) : bool :=
  existsb (fun e => negb (is_so e)) (edges_among n vs).

Definition no_clique (n size : Z) (is_so : Z -> bool) : bool := all (subsets n size) (no_such n is_so).

Definition check (s t n : Z) (is_red : Z -> bool) : bool :=
  no_clique n s is_red && no_clique n t (fun e => negb (is_red e)).

Lemma no_clique_sound n size is_so joined :
  1 <= size -> (forall u v, joined u v <-> is_so (edge_number n u v) = true) ->
  no_clique n size is_so = true -> ~ has_clique n size joined.
Proof.
  intros some same passed. unfold no_clique, no_such in passed. rewrite all_true in passed.
  rewrite (has_clique_iff _ _ _ (fun e => is_so e = true)) by auto.
  intros (vs & (e & member & other)%passed%existsb_exists & alike). now rewrite alike in other.
Qed.

Theorem check_sound s t n is_red : 1 <= s -> 1 <= t -> check s t n is_red = true -> ramsey_colorable s t n.
Proof.
  intros ? ? [reds blues]%andb_true_iff. exists (fun u v => is_red (edge_number n u v)).
  split; [revert reds | revert blues]; apply no_clique_sound; auto; lia.
Qed.

Lemma clique_grows n m size joined : 0 <= n <= m -> has_clique n size joined -> has_clique m size joined.
Proof.
  intros ? (set & counted & clique). exists (fun v => (v <=? n) && set v). split; [| intros; apply clique; lia].
  unfold count. rewrite (range_split n), sum_app, (sum_zero _ (range (n + 1) m)), Z.add_0_r; try lia.
  - rewrite <- counted. apply (count_ext n (fun v => (v <=? n) && set v)). lia.
  - intros v ?%in_range. now replace (v <=? n) with false by lia.
Qed.

Lemma shrinks s t n m : 0 <= n <= m -> ramsey_colorable s t m -> ramsey_colorable s t n.
Proof. intros smaller (red & ? & ?). exists red. split; eauto using clique_grows. Qed.
