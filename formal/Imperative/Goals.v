(** Redundancy: RAT, PR and SR in one rule. If a model falsifies the lemma, its composition with the witness is a model of
    the lemma too, provided that each goal ends in a conflict.

    The goals are the lemma, and each clause with a literal that the witness maps to anything but true. The advice lists
    them by rising address. None is missed, because [Counts] says how many such literals the arena holds. *)
From Proofseal Require Import WebAssembly.Language Imperative.Tactics Imperative.Cells Imperative.Arena Imperative.Marks.
Local Open Scope Z_scope.

Section Witness.
  Variables (size V : Z) (A P I : Z -> Z) (top lemma : Z).

  Definition witness (l : Z) : Z := if P (l / 2) =? top then signed (I (l / 2)) l else l.

  Definition is_witness : Prop := P 0 <> top /\ forall v, 0 <= v < V -> P v = top -> 0 <= I v < 2 * V.

  (** The cells that make a goal of their clause. *)
  Definition is_owed (a : Z) : bool :=
    (a =? lemma) || (0 <? A a) && (A a <? 2 * V) && (P (A a / 2) =? top) && negb (witness (A a) =? 0).

  Lemma witness_bounds l : is_witness -> 0 <= l < 2 * V -> 0 <= witness l < 2 * V.
  Proof. intros [_ images] ?. specialize (images (l / 2)). unfold witness, signed, flip. cases; lia. Qed.

  Lemma witness_consistent b : is_witness -> consistent b -> consistent (fun l => b (witness l)).
  Proof.
    intros [? _] [truth opposite]. split.
    - unfold witness. change (0 / 2) with 0. now destruct (Z.eqb_spec (P 0) top).
    - intros l. rewrite <- opposite. f_equal. unfold witness. replace (flip l / 2) with (l / 2) by (unfold flip; lia).
      unfold signed, flip. cases; lia.
  Qed.

  Lemma no_goal b p e : shaped size V A -> model size A lemma b -> clause size A p e ->
    (forall a, p <= a < e -> is_owed a = false) -> ~ falsifies (fun l => b (witness l)) A p e.
  Proof.
    intros shape [[truth _] satisfied] at_p none all_false. destruct (shape p e at_p) as (? & ? & _ & in_p).
    apply (satisfied p e at_p).
    - generalize (none p ltac:(lia)). unfold is_owed. now intros [?%Z.eqb_neq _]%orb_false_iff.
    - intros a inside. generalize (all_false a inside) (none a ltac:(lia)). apply in_p in inside. unfold is_owed.
      destruct (Z.eqb_spec (witness (A a)) 0) as [-> | _]; [congruence |]. unfold witness. cases; (lia || congruence).
  Qed.

  (** While the lemma is being shown. [done] is [goals_done], and is 0 before the first goal. *)
  Definition showing (M : Z -> Z) (now open done owed : Z) : Prop :=
    is_witness /\ 0 <= done <= size /\ cells is_owed done size <= owed /\
    (done = 0 -> now = top /\ owed = cells is_owed 0 size) /\ (done <> 0 -> now < top) /\
    exists e, clause size A lemma e /\ forall b, model size A lemma b -> falsifies b A lemma e ->
      agrees V M top b /\ (done = 0 -> open <> 0) /\
      (owed = cells is_owed done size -> forall q f, clause size A q f -> q < done ->
        falsifies (fun l => b (witness l)) A q f -> possible V M now open b).
End Witness.

Notation witness_in s := (witness (tab s Mapped) (tab s Images) (reg s top)).
Notation owed_in s := (is_owed (reg s variables) (tab s Arena) (tab s Mapped) (tab s Images) (reg s top) (reg s lemma)).
Notation showing_in s :=
  (showing (reg s arena_size) (reg s variables) (tab s Arena) (tab s Mapped) (tab s Images) (reg s top) (reg s lemma)
           (tab s Marks) (reg s now) (reg s is_open) (reg s goals_done) (reg s cells_owed)).

Lemma falsifies_or_not b A p e : falsifies b A p e \/ ~ falsifies b A p e.
Proof.
  destruct (Z.le_gt_cases e p); [left; intros ? ?; lia |]. unfold falsifies.
  pose proof (cells_zero (fun a => b (A a)) (p + 1) e ltac:(lia)) as none.
  setoid_rewrite Z.le_succ_l in none. rewrite <- none. lia.
Qed.

Lemma model_of_lemma {size V A C lemma e b} : stored size V A C -> clause size A lemma e -> model size A lemma b ->
  ~ falsifies b A lemma e -> model size A 0 b.
Proof.
  intros all at_lemma [? others] satisfied. split; [assumption |]. intros p f at_p _.
  destruct (Z.eq_dec p lemma) as [-> |]; [| auto]. now replace f with e by (unfold clause in *; lia).
Qed.

Lemma open_lemma_opens s : stored_in s -> stamped_in s ->
  wp open_lemma s (fun u => stored_in u /\ stamped_in u /\ showing_in u /\ reg s lemma = 0 /\ reg u goals_done = 0 /\
    forall b, model_in s b -> model_in u b).
Proof.
  intros old ?. pose proof (proj1 old). pose proof (stored_bounds old). unfold open_lemma. steps.
  call restart_restarts. intros fresh (stamps & at_top & ? & unmapped & any). steps.
  call store_clause_stores. intros new (all & at_p & inherited). destruct (stored_shape all at_p) as (? & ? & _ & in_p).
  steps.
  loop (fun u => advice < reg u cell /\ raised (reg fresh now) (tab fresh Marks) (tab u Marks) /\
    forall b, consistent b -> falsifies b (tab new Arena) advice (reg new clause_end) -> possible_in u b).
  { splits; auto using raised_refl. lia. }
  intros u (? & up & assumed). pose proof (in_p (reg u cell)). turn.
  - call assume_false_assumes. intros next [? keeps]. steps. splits; [lia | eauto using raised_trans |].
    intros b ? all_false. apply keeps; auto.
  - assert (only_header : cells
      (is_owed (reg s variables) (tab new Arena) (tab fresh Mapped) (tab s Images) (reg fresh top) advice)
      0 (reg s arena_size) = 1).
    { rewrite (cells_change (fun _ => false) _ _ _ advice), cells_false; try direct.
      - unfold is_owed. now rewrite Z.eqb_refl.
      - intros a ?. specialize (unmapped (tab new Arena a / 2)). unfold is_owed. cases; direct. }
    splits; try direct.
    + exact (raised_stamped up stamps).
    + unfold showing. rewrite only_header. splits; try lia.
      * split; [apply unmapped; lia | now intros v ?%unmapped].
      * exists (reg new clause_end). split; [assumption |]. intros b [? _] all_false. rewrite <- at_top.
        destruct (assumed b); splits; direct.
    + replace (reg s lemma) with 0. intros b ?. eauto using model_inherited, no_clause_at_0.
Qed.

Lemma follow_hints_shows s : stored_in s -> stamped_in s ->
  wp follow_hints s (fun u => stamped_in u /\ (showing_in s -> showing_in u)).
Proof.
  intros ? ?. call follow_hints_propagates. intros u [up keeps]. split; [eauto using raised_stamped |].
  intros (? & ? & ? & first & later & e & at_lemma & known). unfold showing. splits; try direct.
  exists e. split; [assumption |]. intros b is_model all_false. destruct (known b is_model all_false) as (? & ? & goals).
  destruct (Z.eq_dec (reg s goals_done) 0) as [zero | other].
  - destruct (first zero) as [at_top _]. rewrite <- at_top in *. destruct (keeps b is_model); [split; auto |].
    splits; try direct; unfold clause; lia.
  - splits; [eauto using raised_agrees | lia | eauto].
Qed.

Lemma owed_after_mapping size V A C P I top lemma v image :
  stored size V A C -> header <= A lemma -> 0 < v < V -> P v <> top ->
  cells (is_owed V A (update P v top) (update I v image) top lemma) 0 size =
  cells (is_owed V A P I top lemma) 0 size
  + (if image =? 0 then 0 else C (2 * v)) + (if image =? 1 then 0 else C (2 * v + 1)).
Proof.
  intros ((? & ? & ?) & _ & counts) ? ? ?.
  rewrite (cells_sum _ (is_owed V A P I top lemma) (fun a => negb (image =? 0) && (A a =? 2 * v))
    (fun a => negb (image =? 1) && (A a =? 2 * v + 1))); [| lia |].
  - rewrite !counts by lia. cases; rewrite ?cells_false; direct.
  - intros a _. unfold is_owed, witness, update. clear counts. destruct (Z.eqb_spec (A a / 2) v) as [halved |].
    + rewrite halved, Z.eqb_refl, (proj2 (Z.eqb_neq (P v) top)), (proj2 (Z.ltb_lt 0 _)),
        (proj2 (Z.ltb_lt _ (2 * V))) by lia.
      destruct (Z.eqb_spec a lemma); [subst a; lia |]. unfold signed, flip. cases; lia.
    + rewrite (proj2 (Z.eqb_neq _ (2 * v))), (proj2 (Z.eqb_neq _ (2 * v + 1))), !andb_false_r by lia. cbn [Z.b2z]. lia.
Qed.

Lemma map_variable_shows s : stored_in s -> stamped_in s -> showing_in s ->
  wp map_variable s (fun u => stamped_in u /\ showing_in u).
Proof.
  intros all (? & ? & ? & ? & mapped) ([? images] & ? & _ & first & _ & e & at_lemma & known).
  pose proof (stored_bounds all). apply (wp_word image). intro.
  pose proof (counted_bound (2 * reg s variable) (proj2 (proj2 all))).
  pose proof (counted_bound (2 * reg s variable + 1) (proj2 (proj2 all))).
  pose proof (cells_bound (owed_in s) 0 (reg s arena_size)).
  unfold map_variable. steps; [cases; lia .. |]. split.
  { unfold stamped. splits; try direct. intros w ?%mapped. cases; lia. }
  unfold showing. replace (reg s goals_done) with 0 in * by lia.
  erewrite owed_after_mapping by (eassumption || (unfold clause in at_lemma; lia)). splits; try lia.
  - split; [| intros w ?; specialize (images w)]; cases; lia.
  - exists e. split; [assumption |]. intros b ? ?. destruct (known b) as (? & ? & _); try assumption.
    splits; try assumption. unfold clause. lia.
Qed.

Lemma open_goal_shows s : stored_in s -> stamped_in s -> showing_in s ->
  wp open_goal s (fun u => stamped_in u /\ showing_in u).
Proof.
  intros all (? & ? & ? & marks & ?) (is_map & ? & enough & _ & _ & e & at_lemma & known).
  pose proof (stored_bounds all). apply (wp_word cells_owed). intro. unfold open_goal. step.
  apply (wp_weaken _ _ (fun u => u = s /\ (reg s goals_done <> 0 -> reg s is_open = 0))); [branch; split; direct |].
  intros ? [-> conflict]. steps. call find_end_finds. intros found at_p.
  set (p := reg s address) in *. set (f := reg found clause_end) in *.
  destruct (stored_shape all at_p) as (? & ? & _ & in_p).
  (* What is owed beyond the cells that are left. It is 0 only if no goal has been missed. *)
  set (missed := reg s cells_owed - cells (owed_in s) p (reg s arena_size)).
  rewrite (cells_split _ _ p) in enough, known by lia.
  pose proof (cells_bound (owed_in s) (reg s goals_done) p ltac:(lia)).
  assert (at_header : cells (owed_in s) p (reg s arena_size) =
    Z.b2z (p =? reg s lemma) + cells (owed_in s) (p + 1) (reg s arena_size)).
  { rewrite cells_first by lia. f_equal. unfold is_owed, clause in *. cases; lia. }
  pose proof (cells_bound (owed_in s) (p + 1) (reg s arena_size) ltac:(lia)). steps; fold p; [lia |].
  loop (fun u => p < reg u cell <= f /\ reg u cells_owed = missed + cells (owed_in s) (reg u cell) (reg s arena_size) /\
    raised (reg s low + 1) (tab s Marks) (tab u Marks) /\
    forall b, consistent b -> agrees (reg s variables) (tab s Marks) (reg s top) b ->
      falsifies (fun l => b (witness_in s l)) (tab s Arena) p f -> possible_in u b).
  { splits; try lia; [apply raised_refl |]. intros b _ before _. split; [lia |]. intros l ? ?.
    apply before; [assumption |]. specialize (marks l). lia. }
  intros u (? & owed & up & assumed). split; [in_bounds | split; intro].
  - pose proof (in_p (reg u cell) ltac:(lia)) as in_range. rewrite cells_first in owed by lia.
    pose proof (cells_bound (owed_in s) (reg u cell + 1) (reg s arena_size) ltac:(lia)).
    assert (charged : Z.b2z (owed_in s (reg u cell)) = if tab s Mapped (tab s Arena (reg u cell) / 2) =? reg s top
      then Z.b2z (negb (witness_in s (tab s Arena (reg u cell)) =? 0)) else 0).
    { unfold is_owed, clause in *. cases; try lia; replace (reg u cell) with (reg s lemma) in in_range; lia. }
    pose proof (witness_bounds _ _ _ _ (tab s Arena (reg u cell)) is_map ltac:(lia)).
    do 6 step. fold (witness_in s (tab s Arena (reg u cell))). steps.
    call assume_false_assumes. intros next [? keeps]. steps. splits; try lia; [eauto using raised_trans |].
    intros b ? ? all_false. apply keeps; auto. apply all_false. lia.
  - replace (reg u cell) with f in * by lia. steps. split.
    { apply (raised_stamped up). unfold stamped. splits; try direct. intros l ?%marks. lia. }
    unfold showing. fold f. splits; try direct. exists e. split; [assumption |]. intros b is_model all_false.
    destruct (known b is_model all_false) as (before & _ & earlier). splits; [eauto using raised_agrees | lia |].
    intros none_missed q g at_q ? falsified. destruct (clauses_apart all at_p at_q) as [[<- <-] | [| ]]; [| lia |].
    + apply assumed; [apply is_model | assumption ..].
    + exfalso. destruct (Z.lt_ge_cases q (reg s goals_done)).
      * destruct (earlier ltac:(lia) q g); try assumption. unfold clause in at_q. lia.
      * revert falsified. eapply no_goal; try eassumption; [apply all |]. intros a ?.
        apply (cells_zero _ (reg s goals_done) p); lia.
Qed.

Lemma sweep_shows s : stored_in s -> stamped_in s -> showing_in s -> wp sweep s (fun u => stamped_in u /\ showing_in u).
Proof.
  intros. unfold sweep. steps. call map_variable_shows. intros mapped [? ?]. step.
  branch; (loop (fun u => stamped_in u /\ showing_in u); [direct |]); intros u [? ?]; turn; try direct;
    branch; branch; try direct; call open_goal_shows; intros; steps; assumption.
Qed.

Lemma close_lemma_keeps_model s : stored_in s -> showing_in s ->
  wp close_lemma s (fun u => reg u lemma = 0 /\ forall b, model_in s b -> exists b, model_in u b).
Proof.
  intros all (is_map & ? & enough & _ & _ & e & at_lemma & known). unfold close_lemma. steps. split; [reflexivity |].
  intros b is_model. destruct (falsifies_or_not b (tab s Arena) (reg s lemma) e) as [all_false |];
    [| eauto using model_of_lemma].
  destruct (known b is_model all_false) as (_ & _ & goals).
  pose proof (cells_bound (owed_in s) (reg s goals_done) (reg s arena_size) ltac:(lia)).
  exists (fun l => b (witness_in s l)). split; [eapply witness_consistent; [eassumption | apply is_model] |].
  intros q f at_q _. destruct (Z.lt_ge_cases q (reg s goals_done)).
  - intros falsified. now destruct (goals ltac:(lia) q f).
  - destruct (stored_shape all at_q) as (? & ? & _). eapply no_goal; try eassumption; [apply all |]. intros a ?.
    apply (cells_zero _ (reg s goals_done) (reg s arena_size)); lia.
Qed.

Lemma settle_keeps_model s : stored_in s -> (reg s lemma <> 0 -> showing_in s) ->
  wp settle s (fun u => (reg u lemma <> 0 -> showing_in u) /\ forall b, model_in s b -> model_in u b).
Proof.
  intros all shown. unfold settle. branch; [| auto]. split; [lia |]. intros b is_model.
  destruct (Z.eq_dec (reg s lemma) 0) as [<- | (_ & _ & _ & _ & _ & e & at_lemma & known)%shown]; [assumption |].
  apply (model_of_lemma all at_lemma is_model). intros (_ & ? & _)%(known b is_model). lia.
Qed.
