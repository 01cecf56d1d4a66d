(** Unit propagation along hints.

    Nothing is ever unassigned. A literal counts as false while its mark is one of two stamps: [shared], for what holds
    throughout a step, and [own], for the RAT candidate at hand. New stamps make a clean slate. *)
From Coq Require Import Bool List PArith.
From Proofseal Require Import Spec Clausal.Table Clausal.Row.
Import ListNotations.

(** Where a clause is stored. *)
Definition slot := positive.
Definition stamp := positive.
Definition marks := table stamp.

Definition satisfies_all (a : assignment) (clauses : table row) : Prop := forall s, satisfies_row a (get clauses s).

Definition is_false (shared own : stamp) (m : marks) (l : literal) : bool :=
  let mark := get m (key l) in Pos.eqb mark shared || Pos.eqb mark own.

Definition falsify (shared own : stamp) (m : marks) (l : literal) : marks :=
  if is_false shared own m l then m else set m (key l) own.

(** The literals of a clause that are not false. *)
Inductive residue := NoLiteral | OneLiteral (l : literal) | Several.

Definition note (shared own : stamp) (m : marks) (l : literal) (found : residue) : residue :=
  if is_false shared own m l then found else
  match found with
  | NoLiteral => OneLiteral l
  | OneLiteral k => if same_literal k l then found else Several
  | Several => Several
  end.

Fixpoint scan (shared own : stamp) (m : marks) (r : row) (found : residue) : residue :=
  match r with
  | Row0 => found
  | Row1 a => note shared own m a found
  | Row2 a b => note shared own m b (note shared own m a found)
  | Row3 a b c => note shared own m c (note shared own m b (note shared own m a found))
  | Row4 a b c d rest =>
      scan shared own m rest (note shared own m d (note shared own m c (note shared own m b (note shared own m a found))))
  end.

Inductive outcome := Conflict (m : marks) | Open (m : marks).

Definition marks_of (o : outcome) : marks := match o with Conflict m | Open m => m end.

(** A hint that is neither unit nor false teaches nothing, and is passed over. *)
Fixpoint propagate (shared own : stamp) (clauses : table row) (m : marks) (hints : list slot) : outcome :=
  match hints with
  | [] => Open m
  | hint :: rest =>
      match scan shared own m (get clauses hint) NoLiteral with
      | NoLiteral => Conflict m
      | OneLiteral l => propagate shared own clauses (falsify shared own m (negate l)) rest
      | Several => propagate shared own clauses m rest
      end
  end.

(** Makes every literal of [c] false, then follows the hints. *)
Fixpoint refute (shared own : stamp) (clauses : table row) (m : marks) (c : clause) (hints : list slot) : outcome :=
  match c with
  | [] => propagate shared own clauses m hints
  | l :: rest =>
      if is_false shared own m (negate l) then Conflict m
      else refute shared own clauses (falsify shared own m l) rest hints
  end.

(** What is marked with this stamp is false under [a]. *)
Definition agrees (a : assignment) (m : marks) (s : stamp) : Prop := forall l, get m (key l) = s -> holds a l = false.

Definition only_adds (own : stamp) (before after : marks) : Prop :=
  forall k, get after k = get before k \/ get after k = own.

Section Soundness.
  Variables (shared own : stamp) (clauses : table row).

  Lemma falsify_only_adds m l after : only_adds own (falsify shared own m l) after -> only_adds own m after.
  Proof.
    unfold falsify. destruct (is_false _ _ _ _); [easy |].
    intros adds k. specialize (adds k). rewrite get_set in adds. destruct (Pos.eqb _ _); tauto.
  Qed.

  Lemma refute_only_adds c hints : forall m, only_adds own m (marks_of (refute shared own clauses m c hints)).
  Proof.
    assert (nothing : forall m, only_adds own m m) by now left.
    induction c as [| l c IH]; cbn.
    - induction hints as [| hint hints IH]; intros m; cbn; [easy |].
      destruct (scan _ _ _ _ _); cbn; eauto using falsify_only_adds.
    - intros m. destruct (is_false _ _ _ _); cbn; eauto using falsify_only_adds.
  Qed.

  Variable a : assignment.
  Hypothesis model : satisfies_all a clauses.

  Definition faithful (m : marks) : Prop := agrees a m shared /\ agrees a m own.

  Lemma is_false_sound m l : faithful m -> is_false shared own m l = true -> holds a l = false.
  Proof. unfold is_false. rewrite orb_true_iff, !Pos.eqb_eq. intros [] []; auto. Qed.

  Lemma falsify_sound m l : faithful m -> holds a l = false -> faithful (falsify shared own m l).
  Proof.
    intros [] ?. unfold falsify. destruct (is_false _ _ _ _); [easy |].
    split; intros k; rewrite get_set; fold (same_literal k l); destruct (same_literal_spec k l); subst; auto.
  Qed.

  (** The residue leaves room for a true literal. *)
  Definition hopeful (found : residue) : Prop :=
    match found with NoLiteral => False | OneLiteral l => holds a l = true | Several => True end.

  Lemma note_sound m l found : faithful m -> holds a l = true \/ hopeful found -> hopeful (note shared own m l found).
  Proof.
    intros true_marks hope. unfold note. destruct (is_false _ _ _ _) eqn:marked.
    - apply is_false_sound in marked; intuition congruence.
    - destruct found as [| k |]; cbn in *; try tauto. destruct (same_literal_spec k l); subst; cbn; tauto.
  Qed.

  Lemma scan_sound m r : faithful m ->
    forall found, satisfies_row a r \/ hopeful found -> hopeful (scan shared own m r found).
  Proof.
    intros true_marks. unfold satisfies_row.
    induction r; cbn; intros found [(l & inside & true_l) | hope]; try easy; try apply IHr.
    all: repeat match goal with H : _ \/ _ |- _ => destruct H end; subst; try now (left; exists l).
    all: try right; repeat (apply note_sound; [easy |]; (now left) || right); easy.
  Qed.

  (** A model of the clauses that falsifies [c] agrees with all that is propagated, so it meets no conflict. *)
  Lemma refute_sound c hints : (forall l, In l c -> holds a l = false) -> forall m, faithful m ->
    match refute shared own clauses m c hints with Conflict _ => False | Open after => faithful after end.
  Proof.
    induction c as [| l c IH]; cbn; intros falsified.
    - induction hints as [| hint hints IH]; intros m true_marks; cbn; [easy |].
      pose proof (scan_sound m (get clauses hint) true_marks NoLiteral (or_introl (model hint))) as hope.
      destruct (scan _ _ _ _ _); cbn in hope; [easy | | now apply IH].
      apply IH, falsify_sound; [easy |]. now rewrite holds_negate, hope.
    - intros m true_marks. destruct (is_false _ _ _ _) eqn:marked.
      + apply is_false_sound in marked; [| easy]. rewrite holds_negate, falsified in marked; auto. discriminate.
      + apply IH; auto using falsify_sound.
  Qed.
End Soundness.

(** No mark is later than [now], so any later stamp is unused. *)
Definition bounded (m : marks) (now : stamp) : Prop := forall k, (get m k <= now)%positive.

Lemma fresh_agrees a m now : bounded m now -> agrees a m (Pos.succ now).
Proof. intros bound l marked. specialize (bound (key l)). rewrite marked in bound. now apply Pos.le_succ_l, Pos.lt_irrefl in bound. Qed.

Lemma refute_bounded shared now clauses m c hints :
  bounded m now -> bounded (marks_of (refute shared (Pos.succ now) clauses m c hints)) (Pos.succ now).
Proof.
  intros bound k. destruct (refute_only_adds shared (Pos.succ now) clauses c hints m k) as [-> | ->].
  - apply Pos.lt_le_incl, Pos.lt_succ_r, bound.
  - reflexivity.
Qed.

Lemma satisfied_or_falsified a c : satisfies_clause a c \/ forall l, In l c -> holds a l = false.
Proof.
  destruct (existsb (holds a) c) eqn:some; [left; now apply existsb_exists | right].
  intros l inside. apply not_true_is_false. intros true_l.
  enough (existsb (holds a) c = true) by congruence. apply existsb_exists; eauto.
Qed.
