(** Storing and erasing clauses. A header is larger than any literal, so no address inside a clause passes for one. *)
From Proofseal Require Import WebAssembly.Language Imperative.Tactics Imperative.Cells.
Local Open Scope Z_scope.

Definition clause (size : Z) (A : Z -> Z) (p e : Z) : Prop := 0 <= p < size /\ A p = header + e /\ 0 <= e.

Definition well_shaped (size V : Z) (A : Z -> Z) (p e : Z) : Prop :=
  0 < p < e /\ e <= size /\ (e - p - 1) mod 4 = 0 /\ forall a, p < a < e -> 0 < A a < 2 * V.

Definition shaped size V A : Prop := forall p e, clause size A p e -> well_shaped size V A p e.

Definition counted (size V : Z) (A C : Z -> Z) : Prop :=
  forall l, 0 < l < 2 * V -> C l = cells (fun a => A a =? l) 0 size.

Definition fits (size V : Z) : Prop := 0 <= size /\ 0 <= V /\ size + 7 * V < header.

Definition stored size V A C : Prop := fits size V /\ shaped size V A /\ counted size V A C.

Notation stored_in s := (stored (reg s arena_size) (reg s variables) (tab s Arena) (tab s Counts)).
Notation clause_in s := (clause (reg s arena_size) (tab s Arena)).

(** Each clause of [B], but the one at [new], was one of [A]. *)
Definition inherits size A size' B (new : Z) : Prop :=
  forall p e, clause size' B p e -> p <> new -> clause size A p e /\ forall a, p < a < e -> B a = A a.

Lemma stored_bounds {size V A C} : stored size V A C -> 0 <= size /\ 0 <= V /\ size + 7 * V < header.
Proof. now intros []. Qed.

Lemma stored_shape {size V A C p e} : stored size V A C -> clause size A p e -> well_shaped size V A p e.
Proof. intros (_ & shape & _). apply shape. Qed.

Lemma no_clause_at_0 {size V A C} : stored size V A C -> forall e, ~ clause size A 0 e.
Proof. intros all e at_0. destruct (stored_shape all at_0). lia. Qed.

Lemma clauses_apart {size V A C p e q f} :
  stored size V A C -> clause size A p e -> clause size A q f -> p = q /\ e = f \/ e <= q \/ f <= p.
Proof.
  intros all at_p at_q. pose proof (stored_bounds all).
  destruct (stored_shape all at_p) as (? & ? & _ & in_p), (stored_shape all at_q) as (? & ? & _ & in_q).
  specialize (in_p q). specialize (in_q p). unfold clause in *. destruct (Z.eq_dec p q); subst; lia.
Qed.

Lemma replace_range size V A B p e :
  shaped size V A -> p < e -> (forall a, a < p \/ e <= a -> B a = A a) -> (forall a, p < a < e -> B a < header) ->
  (forall q f, clause size A q f -> q <> p -> f <= p \/ e <= q) ->
    (forall f, clause size B p f -> well_shaped size V B p f) ->
  shaped size V B /\ inherits size A size B p.
Proof.
  intros shape ? outside inside apart new.
  assert (old : inherits size A size B p).
  { intros q f at_q other. assert (was : clause size A q f).
    { specialize (outside q). specialize (inside q). unfold clause in *. lia. }
    split; [easy |]. specialize (apart q f was other). intros. apply outside. lia. }
  split; [| easy]. intros q f at_q. destruct (Z.eq_dec q p) as [-> | other]; [auto |].
  destruct (old q f at_q other) as [(? & ? & ? & cells)%shape same]. unfold well_shaped. splits; try lia.
  intros. rewrite same; auto.
Qed.

Lemma counted_update size V A C D c x : counted size V A C -> 0 <= c < size ->
  (forall l, 0 < l < 2 * V -> D l = C l + Z.b2z (x =? l) - Z.b2z (A c =? l)) -> counted size V (update A c x) D.
Proof.
  intros before ? changed l ?. rewrite (cells_change (fun a => A a =? l) _ 0 size c), changed, before; try easy.
  - unfold update. now rewrite Z.eqb_refl.
  - intros a other%Z.eqb_neq. unfold update. now rewrite other.
Qed.

Lemma counted_bound {size V A C} l : counted size V A C -> 0 <= size -> 0 < l < 2 * V -> 0 <= C l <= size.
Proof. intros exact ? ?. rewrite exact by easy. pose proof (cells_bound (fun a => A a =? l) 0 size). lia. Qed.

Lemma counted_positive {size V A C} c : counted size V A C -> 0 <= c < size -> 0 < A c < 2 * V -> 0 < C (A c).
Proof.
  intros exact ? ?. enough (C (A c) <> 0) by (pose proof (counted_bound (A c) exact); lia).
  rewrite exact, cells_zero by lia. intros none. specialize (none c). rewrite Z.eqb_refl in none. lia.
Qed.

Lemma find_end_finds s : wp find_end s (fun u => clause_in s (reg s address) (reg u clause_end)).
Proof. apply (wp_word address). intro. unfold find_end. steps. unfold clause. lia. Qed.

Lemma store_clause_stores s : stored_in s ->
  wp store_clause s (fun u =>
    let size := reg s arena_size in
    stored size (reg s variables) (tab u Arena) (tab u Counts) /\
      clause size (tab u Arena) (reg s address) (reg u clause_end) /\
    inherits size (tab s Arena) size (tab u Arena) (reg s address)).
Proof.
  intros all. pose proof (stored_bounds all). apply (wp_word word). intro. unfold store_clause. steps.
  set (p := reg s address) in *. set (e := p + 1 + 4 * reg s word) in *.
  loop (fun u => p < reg u cell <= e /\ counted (reg s arena_size) (reg s variables) (tab u Arena) (tab u Counts) /\
    tab u Arena p = header + e /\ (forall a, a < p \/ reg u cell <= a -> tab u Arena a = tab s Arena a) /\
    forall a, p < a < reg u cell -> 0 < tab u Arena a < 2 * reg s variables /\ tab s Arena a = 0).
  { splits; intros; cases; try lia. eapply counted_update; [apply all | lia |]. intros. cases; lia. }
  intros u (? & counts & head & outside & inside). turn.
  - pose proof (counted_bound advice counts). lia.
  - splits; try lia; [| cases; lia | intros a ?; specialize (outside a); cases; lia |].
    + eapply counted_update; [apply counts | lia |]. intros. cases; subst; lia.
    + intros a ?. specialize (outside a). specialize (inside a). cases; subst; lia.
  - replace (reg u cell) with e in * by lia.
    destruct (replace_range (reg s arena_size) (reg s variables) (tab s Arena) (tab u Arena) p e);
      try (assumption || lia || exact (proj1 (proj2 all))).
    + intros a ?%inside. lia.
    + intros q f at_q ?. destruct (stored_shape all at_q) as (? & ? & _ & in_q).
      specialize (in_q p). specialize (inside q). unfold clause in at_q. lia.
    + intros f at_p. replace f with e by (unfold clause in at_p; lia). unfold well_shaped. splits; try lia. apply inside.
    + splits; [unfold stored, fits; direct | unfold clause; lia | assumption].
Qed.

Lemma erase_clause_erases s : stored_in s ->
  wp erase_clause s (fun u =>
    let size := reg s arena_size in
    stored size (reg s variables) (tab u Arena) (tab u Counts) /\ inherits size (tab s Arena) size (tab u Arena) 0).
Proof.
  intros all. pose proof (stored_bounds all). unfold erase_clause. step. call find_end_finds. intros found at_p.
  set (p := reg s address) in *. set (e := reg found clause_end) in *.
  destruct (stored_shape all at_p) as (? & ? & _ & in_p). steps.
  loop (fun u => p < reg u cell <= e /\ counted (reg s arena_size) (reg s variables) (tab u Arena) (tab u Counts) /\
    (forall a, a < p \/ reg u cell <= a -> tab u Arena a = tab s Arena a) /\ forall a, p <= a < reg u cell ->
      tab u Arena a = 0).
  { splits; intros; cases; try lia. eapply counted_update; [apply all | lia |]. intros. unfold clause in at_p. fold p.
    cases; lia. }
  intros u (? & counts & outside & inside).
  pose proof (in_p (reg u cell)) as in_range. rewrite <- outside in in_range by lia.
  pose proof (counted_positive (reg u cell) counts). turn.
  - splits; try lia; [| intros a ?; specialize (outside a); cases; lia | intros a ?; specialize (inside a); cases; lia].
    eapply counted_update; [apply counts | lia |]. intros. cases; subst; lia.
  - replace (reg u cell) with e in * by lia.
    assert (gone : forall f, ~ clause (reg s arena_size) (tab u Arena) p f) by (specialize (inside p); unfold clause;
      lia).
    destruct (replace_range (reg s arena_size) (reg s variables) (tab s Arena) (tab u Arena) p e) as [? old];
      try (assumption || lia || exact (proj1 (proj2 all))).
    + intros a ?. rewrite inside; lia.
    + intros q f at_q ?. pose proof (clauses_apart all at_p at_q). lia.
    + now intros f ?%gone.
    + split; [unfold stored, fits; direct |]. intros q f at_q _. apply old; [easy |]. intros ->. now apply gone in at_q.
Qed.

Lemma recount_counts s : fits (reg s arena_size) (reg s variables) -> (forall l, tab s Counts l = 0) ->
  wp recount s (fun u => counted (reg s arena_size) (reg s variables) (tab s Arena) (tab u Counts)).
Proof.
  intros (? & ? & ?) zero. unfold recount. steps.
  loop (fun u => 0 <= reg u cell <= reg s arena_size /\
    counted (reg u cell) (reg s variables) (tab s Arena) (tab u Counts)).
  { split; [lia |]. intros l _. now rewrite cells_none. }
  intros u (? & counts). pose proof (counted_bound (tab s Arena (reg u cell)) counts). turn.
  - branch; (split; [lia |]); intros l ?; rewrite cells_more, <- counts by lia; cases; subst; lia.
  - now replace (reg s arena_size) with (reg u cell) by lia.
Qed.

Lemma grown_arena size V A C size' V' : stored size V A C -> size <= size' -> V <= V' ->
  let B a := if a <? size then A a else 0 in shaped size' V' B /\ forall new, inherits size A size' B new.
Proof.
  intros all ? ? B. assert (old : forall p e, clause size' B p e -> clause size A p e) by (intros p e; unfold clause, B;
    cases; lia).
  split; [intros p e at_p%old | intros new p e at_p%old _]; destruct (stored_shape all at_p) as (? & ? & ? & in_p).
  - unfold well_shaped. splits; try lia. intros a ?. specialize (in_p a). unfold B. cases; lia.
  - split; [easy |]. intros. unfold B. cases; lia.
Qed.
