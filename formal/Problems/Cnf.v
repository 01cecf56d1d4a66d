(** Rules as clauses, as in src/trusted/problems/cnf.ts. *)
From Coq Require Import List ZArith Lia ZifyBool.
From Proofseal Require Import Problems.Rules.
Import ListNotations.
Local Open Scope Z_scope.

Definition no_two (vs : list Z) : loop clause := each_pair vs (fun u v => Yield [no u; no v]).

Definition rule_clauses (r : rule) : loop clause :=
  match r with
  | SomeOf vs => Yield (mapped yes vs)
  | NotAll vs => Yield (mapped no vs)
  | AtMostOne vs => no_two vs
  | ExactlyOne vs => Yield (mapped yes vs) ;; no_two vs
  end.

(** A counter has a row of [width] variables for each prefix of the terms. In the row that follows the variable
    [row], the variable [row + j] means that the prefix adds up to at least [j]. *)
Fixpoint reaching (width row : Z) (vs : list Z) : loop clause :=
  let next := row + width in
  match vs with
  | [] => Yield [yes next]
  | v :: rest =>
      For 1 width (fun j =>
        Yield [no (next + j); yes (row + j); yes v] ;;
        when 1 <? j do Yield [no (next + j); yes (row + (j - 1))]) ;;
      reaching width next rest
  end.

Fixpoint staying_below (width row : Z) (terms : list (positive * Z)) : loop clause :=
  let next := row + width in
  match terms with
  | [] => Yield [no next]
  | (weight, v) :: rest =>
      For 1 width (fun j =>
        Yield [no (row + j); yes (next + j)] ;;
        Yield (if Zpos weight <? j then [no v; no (row + (j - Zpos weight)); yes (next + j)]
               else [no v; yes (next + j)])) ;;
      staying_below width next rest
  end.

Definition width_of (t : tally) : Z := match t with Reaches _ bound => bound | StaysWithin _ bound => bound + 1 end.
Definition unweighted (vs : list Z) : list (positive * Z) := mapped (pair xH) vs.
Definition terms_of (t : tally) := match t with Reaches vs _ => unweighted vs | StaysWithin terms _ => terms end.

Definition counter_clauses (used : Z) (t : tally) : loop clause :=
  For 1 (width_of t) (fun j => Yield [no (used + j)]) ;;
  match t with
  | Reaches vs bound => when 0 <? bound do reaching bound used vs
  | StaysWithin terms bound => staying_below (bound + 1) used terms
  end.

Definition after_counter (used : Z) (t : tally) : Z :=
  fold_left (fun row _ => row + width_of t) (terms_of t) (used + width_of t).

Fixpoint counters (used : Z) (ts : list tally) : loop clause :=
  match ts with [] => Skip | t :: rest => counter_clauses used t ;; counters (after_counter used t) rest end.

Definition clauses (e : encoding) : loop clause := bind (rules e) rule_clauses ;; counters (variables e) (tallies e).

(** * Soundness *)

Lemma clause_by_test a c : existsb (holds a) c = true -> satisfies_clause a c.
Proof. apply existsb_exists. Qed.

Lemma holds_yes a v : holds a (yes v) = is_true a v.
Proof. reflexivity. Qed.

Lemma holds_no a v : holds a (no v) = negb (is_true a v).
Proof. reflexivity. Qed.

Ltac evaluate_clause := apply clause_by_test; cbn [existsb]; rewrite ?holds_yes, ?holds_no.

Lemma trues_nonnegative a vs : 0 <= trues a vs.
Proof. apply sum_nonnegative. intros v _. now destruct (is_true a v). Qed.

Lemma load_nonnegative a terms : 0 <= load a terms.
Proof. apply sum_nonnegative. intros [weight v] _. now destruct (is_true a v). Qed.

Lemma trues_positive a vs : 1 <= trues a vs <-> exists v, In v vs /\ is_true a v = true.
Proof.
  rewrite <- existsb_exists. induction vs as [| v rest IH]; [cbn; lia |]. pose proof (trues_nonnegative a rest).
  unfold trues in *. rewrite sum_cons. cbn [existsb]. destruct (is_true a v); lia.
Qed.

Lemma some_of_sound a vs : obeys a (SomeOf vs) -> satisfies_clause a (mapped yes vs).
Proof. intros (v & member & true). exists (yes v). rewrite mapped_spec. auto using in_map. Qed.

Lemma not_all_sound a vs : obeys a (NotAll vs) -> satisfies_clause a (mapped no vs).
Proof.
  cbn [obeys]. rewrite <- forallb_forall, mapped_spec. intros mixed. apply clause_by_test.
  induction vs as [| v rest IH]; cbn [map existsb forallb] in *; rewrite ?holds_no; lia.
Qed.

Lemma no_two_sound a vs : trues a vs <= 1 -> always (satisfies_clause a) (no_two vs).
Proof.
  unfold no_two. induction vs as [| u rest IH]; intros few; cbn [each_pair]; each_yield;
    change (indicator (is_true a u) + trues a rest <= 1) in few.
  - intros v member. evaluate_clause. destruct (is_true a u), (is_true a v) eqn:second; try reflexivity.
    enough (1 <= trues a rest) by lia. apply trues_positive. eauto.
  - apply IH. destruct (is_true a u); lia.
Qed.

Lemma rule_clauses_sound a r : obeys a r -> always (satisfies_clause a) (rule_clauses r).
Proof.
  destruct r; cbn [rule_clauses]; intros obeyed; each_yield; auto using some_of_sound, not_all_sound, no_two_sound.
  - apply some_of_sound, trues_positive. cbn [obeys] in obeyed. lia.
  - apply no_two_sound. cbn [obeys] in obeyed. lia.
Qed.

(** The counter's rows from [row] on have their intended values, if the terms before add up to [so_far]. *)
Fixpoint counts (a : assignment) (width row so_far : Z) (terms : list (positive * Z)) : Prop :=
  (forall j, 1 <= j <= width -> is_true a (row + j) = (j <=? so_far)) /\
  match terms with
  | [] => True
  | (weight, v) :: rest => counts a width (row + width) (so_far + if is_true a v then Zpos weight else 0) rest
  end.

Lemma counts_row {a width row so_far terms} : counts a width row so_far terms ->
  forall j, 1 <= j <= width -> is_true a (row + j) = (j <=? so_far).
Proof. destruct terms; intros []; assumption. Qed.

Lemma reaching_sound a width vs : 1 <= width -> forall row so_far,
  counts a width row so_far (map (pair xH) vs) -> width <= so_far + trues a vs ->
  always (satisfies_clause a) (reaching width row vs).
Proof.
  intros wide. induction vs as [| v rest IH]; intros row so_far [this later] reached; cbn [reaching].
  - each_yield. evaluate_clause. rewrite this; cbn in reached; lia.
  - change (width <= so_far + (indicator (is_true a v) + trues a rest)) in reached.
    apply always_then; [| apply (IH _ _ later); lia]. apply always_for. intros j inside.
    destruct (1 <? j) eqn:?; each_yield; evaluate_clause; rewrite (counts_row later), this by lia;
      destruct (is_true a v); lia.
Qed.

Lemma staying_below_sound a width terms : 1 <= width -> forall row so_far, 0 <= so_far ->
  counts a width row so_far terms -> so_far + load a terms < width ->
  always (satisfies_clause a) (staying_below width row terms).
Proof.
  intros wide. induction terms as [| [weight v] rest IH]; intros row so_far ? [this later] below; cbn [staying_below].
  - each_yield. evaluate_clause. rewrite this; cbn in below; lia.
  - change (so_far + ((if is_true a v then Zpos weight else 0) + load a rest) < width) in below.
    apply always_then; [| eapply IH; [| exact later |]; destruct (is_true a v); lia]. apply always_for. intros j inside.
    destruct (Zpos weight <? j) eqn:?; each_yield; evaluate_clause; rewrite (counts_row later), ?this by lia;
      destruct (is_true a v); lia.
Qed.

Lemma counter_clauses_sound a last used t :
  meets last a t -> counts a (width_of t) used 0 (terms_of t) -> always (satisfies_clause a) (counter_clauses used t).
Proof.
  intros met counted. unfold counter_clauses. each_yield.
  - intros j inside. evaluate_clause. rewrite (counts_row counted); lia.
  - destruct t as [vs bound | terms bound], met as [_ met]; cbn [width_of terms_of] in counted.
    + destruct (0 <? bound) eqn:?; each_yield. unfold unweighted in counted. rewrite mapped_spec in counted.
      eapply reaching_sound; eauto; lia.
    + pose proof (load_nonnegative a terms). apply (staying_below_sound _ _ terms) with (so_far := 0); auto; lia.
Qed.

(** Each row is made of new variables, so it can be given its intended values. *)
Lemma rows_exist width last terms : 0 <= width -> (forall weight v, In (weight, v) terms -> 1 <= v <= last) ->
  forall a row so_far, 0 <= last <= row ->
  let after := fold_left (fun row _ => row + width) terms (row + width) in
  row + width <= after /\ exists b, agree row a b /\ forall c, agree after b c -> counts c width row so_far terms.
Proof.
  intros wide. induction terms as [| [weight v] rest IH]; intros inside a row so_far fresh; cbn [fold_left];
    set (filled := fun x => if Zpos x <=? row then a x else Zpos x - row <=? so_far);
    assert (old : agree row a filled) by (intros x ?; unfold is_true, filled; now replace (_ <=? row) with true by lia);
    assert (new : forall j, 1 <= j -> is_true filled (row + j) = (j <=? so_far))
      by (intros j ?; unfold is_true, filled; replace (_ <=? row) with false by lia; lia).
  - split; [lia |]. exists filled. split; [exact old |]. intros c same. split; [| exact I].
    intros j ?. rewrite same, new; lia.
  - destruct (IH (fun w x H => inside w x (or_intror H)) filled (row + width)
      (so_far + if is_true a v then Zpos weight else 0)) as (grows & b & kept & later); [lia |].
    split; [lia |]. exists b. split; [intros x ?; rewrite kept, old; lia |]. intros c same. split.
    + intros j ?. rewrite same, kept, new; lia.
    + specialize (inside weight v (or_introl eq_refl)). rewrite same, kept, old by lia. auto.
Qed.

Lemma counter_fits last a t : meets last a t ->
  0 <= width_of t /\ forall weight v, In (weight, v) (terms_of t) -> 1 <= v <= last.
Proof.
  destruct t as [vs bound | terms bound]; intros [inside met]; cbn [width_of terms_of].
  - split; [lia |]. unfold unweighted. rewrite mapped_spec. intros weight v (u & [= _ <-] & member)%in_map_iff. auto.
  - pose proof (load_nonnegative a terms). split; [lia | assumption].
Qed.

Lemma counters_sound last origin ts : (forall a, agree last origin a -> forall t, In t ts -> meets last a t) ->
  forall a used, 0 <= last <= used -> agree last origin a ->
  exists b, agree used a b /\ always (satisfies_clause b) (counters used ts).
Proof.
  induction ts as [| t rest IH]; intros met a used fresh same.
  - exists a. split; [now intro | apply always_skip].
  - destruct (counter_fits last a t) as [wide inside]; [auto with datatypes |].
    destruct (rows_exist _ _ _ wide inside a used 0 fresh) as (grows & b & kept & counted).
    fold (after_counter used t) in grows, counted.
    destruct (IH (fun a same t H => met a same t (or_intror H)) b (after_counter used t)) as (c & kept' & satisfied);
      [lia | intros v ?; rewrite kept, same; lia |].
    exists c. split; [intros v ?; rewrite kept', kept; lia |]. apply always_then; [| exact satisfied].
    apply (counter_clauses_sound _ last); [| auto]. apply met; [| now left]. intros v ?. rewrite kept', kept, same; lia.
Qed.

Theorem clauses_sound e : 0 <= variables e -> feasible e -> satisfiable (items (clauses e)).
Proof.
  intros counted [a solved].
  destruct (counters_sound (variables e) a (tallies e) (fun b same => proj2 (solved b same)) a (variables e))
    as (b & same & satisfied); [lia | now intro |].
  exists b. apply (always_then (satisfies_clause b)); [| exact satisfied].
  apply always_bind. intros r member. apply rule_clauses_sound, (solved b same), member.
Qed.
