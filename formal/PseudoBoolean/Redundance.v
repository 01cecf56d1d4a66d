(** Substitution, and redundance-based strengthening. *)
From Coq Require Import List ZArith Lia Bool FMapPositive.
From Proofseal Require Import Spec.
From Proofseal.PseudoBoolean Require Import Sum CuttingPlanes Packed Store Implication.
Import ListNotations.
Local Open Scope Z_scope.

(** * Substitution *)

Inductive image := Constant (b : bool) | Literal (l : literal).
Definition witness := PositiveMap.t image.

Definition table {A} (pairs : list (positive * A)) : PositiveMap.t A :=
  fold_left (fun t pair => PositiveMap.add (fst pair) (snd pair) t) pairs (PositiveMap.empty A).

Definition image_of (w : witness) (v : variable) : image :=
  match PositiveMap.find v w with Some i => i | None => Literal (Plain v) end.

Definition after (w : witness) (a : assignment) : assignment :=
  fun v => match image_of w v with Constant b => b | Literal l => holds a l end.

Fixpoint add_substituted (w : witness) (s : sum) (total : inequality) : inequality :=
  match s with
  | Zero => total
  | Term v c =>
      match image_of w v with
      | Constant true => lower c total
      | Constant false => total
      | Literal l => add (weighted c l) total
      end
  | Fork l m r => add_substituted w l (add_substituted w m (add_substituted w r total))
  end.

Definition substitute (w : witness) (c : inequality) : inequality :=
  add_substituted w (lhs c) (Inequality Zero (rhs c)).

Lemma margin_add_substituted a w s : forall total,
  margin a (add_substituted w s total) = eval (after w a) s + margin a total.
Proof.
  induction s as [| v c | l IHl m IHm r IHr]; intros; cbn [add_substituted eval].
  - lia.
  - unfold after. destruct (image_of w v) as [[] | l]; rewrite ?margin_lower, ?margin_add, ?margin_weighted; lia.
  - rewrite IHl, IHm, IHr. lia.
Qed.

Theorem margin_substitute a w c : margin a (substitute w c) = margin (after w a) c.
Proof. unfold substitute. rewrite margin_add_substituted. unfold margin. cbn. lia. Qed.

Definition untouched (w : witness) (k : packed) : bool := every (fun v => negb (PositiveMap.mem v w)) k.

Definition unmapped (w : witness) (v : variable) : Prop := PositiveMap.find v w = None.

Lemma untouched_sound w k : untouched w k = true -> only (unmapped w) (lhs (unpack k)).
Proof.
  intros free%every_sound. revert free. apply only_weaken. unfold unmapped. intros v.
  rewrite PositiveMap.mem_find. now destruct (PositiveMap.find v w).
Qed.

Lemma margin_unmapped a w c : only (unmapped w) (lhs c) -> margin (after w a) c = margin a c.
Proof.
  intros free. unfold margin. f_equal. apply eval_agrees. revert free. apply only_weaken.
  unfold after, image_of. now intros v ->.
Qed.

Definition first_mapped (pairs : list (variable * image)) : variable :=
  match pairs with [] => 1 | (v, _) :: _ => fold_left (fun first pair => Pos.min first (fst pair)) pairs v end%positive.

Lemma before_first_mapped pairs v : (v < first_mapped pairs)%positive -> unmapped (table pairs) v.
Proof.
  assert (general : forall start, (v < fold_left (fun first pair => Pos.min first (fst pair)) pairs start)%positive ->
    (v < start)%positive /\ unmapped (table pairs) v).
  { unfold table, unmapped. induction pairs as [| pair pairs IH] using rev_ind; intros start.
    - cbn. auto using PositiveMap.gempty.
    - rewrite !fold_left_app. cbn. intros [before ?]%Pos.min_glb_lt_iff.
      rewrite PositiveMap.gso; [now apply IH | intros ->; eapply Pos.lt_irrefl; eassumption]. }
  destruct pairs as [| [start ?] ?]; [cbn; lia | apply general].
Qed.

(** * The rule *)

(** For each goal that needs one, a constraint of the subproof that implies it. *)
Record premises := Premises { for_constraint : option id; for_objective : option id; for_live : list (id * id) }.

(** Whether the goals for [c] and for the objective hold, and the test of the goal for a live constraint. [inner] is what
    is live at the end of the subproof of [c]. The objective is the margin of [cost]. *)
Definition goals (inner : store) (c cost : inequality) (pairs : list (variable * image)) (p : premises) :=
  let w := table pairs in
  let cited := table (for_live p) in
  let negated := negation c in
  let follows premise goal := shows inner premise goal || implies negated goal in
  let kept i k :=
    untouched w k
    || let d := unpack k in
       let goal := substitute w d in implies d goal || follows (PositiveMap.find i cited) goal in
  (follows (for_constraint p) (substitute w c)
   && (untouched w (pack cost) || follows (for_objective p) (add cost (multiply (-1) (substitute w cost)))),
   kept).

(** [outer] is what was live before the subproof. *)
Definition redundant (outer inner : store) (c cost : inequality) (pairs : list (variable * image)) (p : premises) :=
  let (own, kept) := goals inner c cost pairs p in own && test_from (first_mapped pairs) kept 1%positive 1%positive outer.

(** The witness turns a model that fails [c] into one that meets it, and costs no more. *)
Theorem redundant_sound a outer inner c cost pairs p :
  redundant outer inner c cost pairs p = true -> bounded outer ->
  all (meets a) outer -> all (meets a) inner -> meets a (negation c) ->
  let b := after (table pairs) a in all (meets b) outer /\ meets b c /\ margin b cost <= margin a cost.
Proof.
  unfold redundant, goals. rewrite !andb_true_iff. intros [[own objective] rest] bound outside inside negated.
  assert (follows : forall premise goal, shows inner premise goal || implies (negation c) goal = true -> meets a goal).
  { intros ? ? [? | ?]%orb_prop; eauto using shows_sound, implies_sound. }
  assert (substituted : forall d, meets a (substitute (table pairs) d) -> meets (after (table pairs) a) d).
  { intros d. unfold meets. now rewrite margin_substitute. }
  repeat split.
  - apply test_from_sound in rest; auto. generalize (all_both _ _ _ outside rest). apply all_weaken.
    intros d [met [early | (i & k & -> & [free%untouched_sound | [? | ?]%orb_prop]%orb_prop)]];
      eauto using implies_sound.
    + unfold meets. rewrite margin_unmapped; auto. revert early. apply only_weaken, before_first_mapped.
    + unfold meets. now rewrite margin_unmapped.
  - eauto.
  - apply orb_prop in objective as [free%untouched_sound | met%follows].
    + now rewrite <- !(margin_repacked _ cost), margin_unmapped.
    + unfold meets in met. rewrite margin_add, margin_multiply, margin_substitute in met. lia.
Qed.
