(** Assumptions and unit propagation. Neither rules out a model that agrees with the assumptions. *)
From Proofseal Require Import WebAssembly.Language Imperative.Tactics Imperative.Arena.
Local Open Scope Z_scope.

(** A valuation gives each literal its value. *)
Definition consistent (b : Z -> bool) : Prop := b 0 = true /\ forall l, b (flip l) = negb (b l).
Definition falsifies (b : Z -> bool) (A : Z -> Z) (p e : Z) : Prop := forall a, p < a < e -> b (A a) = false.

(** Of every clause but the one at [unshown]. No clause lies at 0. *)
Definition model size A (unshown : Z) b : Prop :=
  consistent b /\ forall p e, clause size A p e -> p <> unshown -> ~ falsifies b A p e.

Definition agrees (V : Z) (M : Z -> Z) (level : Z) (b : Z -> bool) : Prop :=
  forall l, 0 <= l < 2 * V -> level <= M l -> b l = false.
Definition possible V M level (open : Z) b : Prop := open <> 0 /\ agrees V M level b.

(** What a lemma assumes is marked [top], and what one of its goals assumes is marked [low]. *)
Definition stamped (V : Z) (M P : Z -> Z) (low top now : Z) : Prop :=
  0 <= low <= top /\ top <= 3 * header /\ (now = low \/ now = top) /\
  (forall l, 0 <= l < 2 * V -> M l <= low \/ M l = top) /\ forall v, 0 <= v < V -> P v <= top.

Definition raised (level : Z) (M N : Z -> Z) : Prop := forall l, N l = M l \/ M l < level /\ N l = level.

Notation model_in s := (model (reg s arena_size) (tab s Arena) (reg s lemma)).
Notation possible_in s := (possible (reg s variables) (tab s Marks) (reg s now) (reg s is_open)).
Notation stamped_in s := (stamped (reg s variables) (tab s Marks) (tab s Mapped) (reg s low) (reg s top) (reg s now)).

Lemma raised_refl level M : raised level M M.
Proof. now left. Qed.

Lemma raised_trans {level M N O} : raised level M N -> raised level N O -> raised level M O.
Proof. intros first second l. specialize (first l). specialize (second l). lia. Qed.

Lemma raised_stamped {V M N P low top now} : raised now M N -> stamped V M P low top now -> stamped V N P low top now.
Proof.
  intros up (? & ? & ? & marks & ?). unfold stamped. splits; try direct. intros l ?%marks. specialize (up l). lia.
Qed.

Lemma raised_agrees {V M N level higher b} :
  raised level M N -> level < higher -> agrees V M higher b -> agrees V N higher b.
Proof. intros up ? before l ? ?. apply before; [assumption |]. specialize (up l). lia. Qed.

Lemma model_inherited {size A size' B new b} : inherits size A size' B new -> model size A 0 b ->
  (forall e, ~ clause size A 0 e) -> model size' B new b.
Proof.
  intros old [? satisfied] none. split; [assumption |]. intros p e at_p other all_false.
  destruct (old p e at_p other) as [was same]. apply (satisfied p e was); [intros ->; exact (none e was) |].
  intros a ?. rewrite <- same; auto.
Qed.

Lemma flip_bounds V l : 0 <= l < 2 * V -> 0 <= flip l < 2 * V.
Proof. unfold flip. lia. Qed.

Lemma mark_marks s : 0 <= reg s literal < 2 * reg s variables ->
  wp (mark literal) s (fun u => raised (reg s now) (tab s Marks) (tab u Marks) /\
    forall b, b (reg s literal) = false -> possible_in s b -> possible_in u b).
Proof.
  intros. unfold mark. steps. split.
  - intros l. cases; subst; lia.
  - intros b ? [? before]. split; [assumption |]. intros l ?. unfold update.
    destruct (Z.eqb_spec l (reg s literal)) as [-> |]; auto.
Qed.

Lemma assume_false_assumes s : 0 <= reg s literal < 2 * reg s variables ->
  wp (assume_false literal) s (fun u => raised (reg s now) (tab s Marks) (tab u Marks) /\
    forall b, consistent b -> b (reg s literal) = false -> possible_in s b -> possible_in u b).
Proof.
  intros in_range. pose proof (flip_bounds _ _ in_range). unfold assume_false. steps.
  call mark_marks. intros u [? marked]. split; [assumption |]. intros b [_ opposite] is_false [? before].
  apply marked; [assumption |]. split; [| assumption]. cases; [assumption |].
  specialize (opposite (reg s literal)). now rewrite is_false, before in opposite by lia.
Qed.

Lemma clear_stamps_clears s : fits (reg s arena_size) (reg s variables) ->
  wp clear_stamps s (fun u => reg u top = 0 /\
    (forall l, 0 <= l < 2 * reg s variables -> tab u Marks l = 0) /\ forall v, 0 <= v < reg s variables ->
      tab u Mapped v = 0).
Proof.
  intros (? & ? & ?). unfold clear_stamps. steps.
  loop (fun u => 0 <= reg u variable /\
    (forall l, 0 <= l < 2 * reg u variable -> tab u Marks l = 0) /\ forall v, 0 <= v < reg u variable ->
      tab u Mapped v = 0).
  { splits; intros; lia. }
  intros u (? & marks & mapped). turn.
  - splits; [lia | intros l ?; specialize (marks l) | intros v ?; specialize (mapped v)]; cases; lia.
  - splits; [lia | intros; apply marks; lia | intros; apply mapped; lia].
Qed.

Lemma restart_restarts s : fits (reg s arena_size) (reg s variables) -> stamped_in s ->
  wp restart s (fun u => stamped_in u /\ reg u now = reg u top /\ 0 < reg s variables /\
    (forall v, 0 <= v < reg s variables -> tab u Mapped v <> reg u top) /\ forall b, consistent b -> possible_in u b).
Proof.
  intros ? (? & ? & ? & marks & mapped). apply (wp_word span). intro. unfold restart. steps.
  apply (wp_weaken _ _ (fun u => reg u variables = reg s variables /\ reg u span = reg s span /\
    0 <= reg u top < 2 * header /\
    (forall l, 0 <= l < 2 * reg s variables -> tab u Marks l <= reg u top) /\
    forall v, 0 <= v < reg s variables -> tab u Mapped v <= reg u top)).
  { branch.
    - call clear_stamps_clears. intros u (-> & no_marks & unmapped). splits; intros; rewrite ?no_marks, ?unmapped; lia.
    - splits; try direct. intros l ?%marks. lia. }
  clear marks mapped. intros u (same & ? & ? & marks & mapped). steps. rewrite same. unfold stamped. splits; try lia.
  - intros l ?%marks. cases; lia.
  - intros v ?%mapped. lia.
  - intros v ?%mapped. lia.
  - intros b [truth opposite]. split; [lia |]. intros l ?%marks. cases; [subst l | lia].
    intros _. change 1 with (flip 0). now rewrite opposite, truth.
Qed.

(** Of the cells between [p] and [c], [count] are not marked false. If that is one, it holds [unit]. *)
Definition tallied (V : Z) (A M : Z -> Z) (level p c count unit : Z) : Prop :=
  0 <= count < c - p /\ (count = 1 -> 0 < unit < 2 * V) /\
  (count <= 1 -> forall a, p < a < c -> level <= M (A a) \/ count = 1 /\ A a = unit).

Notation tallied_in s c :=
  (tallied (reg s variables) (tab s Arena) (tab s Marks) (reg s now) (reg s address) c (reg s unfalsified) (reg s unit)).

Lemma inspect_tallies offset s c e : stored_in s -> clause_in s (reg s address) e -> tallied_in s c ->
  c = reg s cell + Z.of_nat offset /\ c < e -> wp (inspect offset) s (fun u => tallied_in u (c + 1)).
Proof.
  intros all at_p (? & ? & earlier) [at_c ?]. pose proof (stored_bounds all).
  destruct (stored_shape all at_p) as (? & ? & _ & in_p). specialize (in_p c). unfold inspect. do 2 step.
  replace (match offset with O => _ | S _ => _ end) with c by (destruct offset; lia). steps.
  { cases; lia. }
  unfold tallied. cases; splits; try lia; intros ? a ?; specialize (earlier ltac:(lia) a);
    destruct (Z.eq_dec a c) as [-> |]; lia.
Qed.

Lemma require_satisfied_ends s : wp require_satisfied s (fun _ => True).
Proof.
  unfold require_satisfied. cbv zeta. steps. loop (fun _ : machine => True); [exact I |]. intros u _. turn; exact I.
Qed.

Notation propagates s :=
  (fun u => raised (reg s now) (tab s Marks) (tab u Marks) /\ forall b, model_in s b -> possible_in s b ->
    possible_in u b).

Lemma follow_hint_propagates s : stored_in s -> wp follow_hint s (propagates s).
Proof.
  intros all. pose proof (stored_bounds all). unfold follow_hint. steps. call find_end_finds. intros found at_p.
  destruct (stored_shape all at_p) as (? & ? & ? & in_p). steps.
  loop (fun u => reg u cell <= reg found clause_end /\ (reg found clause_end - reg u cell) mod 4 = 0 /\
    tallied_in u (reg u cell)).
  { unfold tallied. splits; intros; lia. }
  intros u (? & ? & tally). turn.
  - do 4 (call inspect_tallies; clear tally; intros ? tally; steps).
    splits; try lia. now replace (reg u cell + 4) with (reg u cell + 1 + 1 + 1 + 1) by lia.
  - replace (reg u cell) with (reg found clause_end) in tally by lia. destruct tally as (_ & unit_bounds & others).
    assert (needs_unit : forall b, model_in s b -> possible_in s b -> reg u unfalsified <= 1 ->
      ~ (reg u unfalsified = 1 -> b (reg u unit) = false)).
    { intros b [_ satisfied] [_ marked] few unit_false. apply (satisfied _ _ at_p); [assumption |]. intros a inside.
      destruct (others few a inside) as [| [? ->]]; [| auto]. apply in_p in inside. apply marked; lia. }
    branch; [| branch].
    + pose proof (flip_bounds (reg s variables) (reg u unit)). call mark_marks. intros marked [? keeps].
      split; [assumption |].
      intros b is_model before. apply keeps; [| assumption]. rewrite (proj2 (proj1 is_model)).
      destruct (b (reg u unit)) eqn:value; [reflexivity |]. destruct (needs_unit b); direct.
    + split; [apply raised_refl |]. intros b ? ?. destruct (needs_unit b); direct.
    + call require_satisfied_ends. auto using raised_refl.
Qed.

Lemma follow_hints_propagates s : stored_in s -> wp follow_hints s (propagates s).
Proof.
  intros all. unfold follow_hints. steps. loop (propagates s); [auto using raised_refl |].
  intros u [up so_far]. turn; [| auto]. call follow_hint_propagates. intros next [? ?]. eauto using raised_trans.
Qed.
