(** Unit propagation along hints. *)
From Coq Require Import Bool List PArith FMapPositive MSetPositive.
From Proofseal Require Import Spec Clausal.Row.
Import ListNotations.

(** Where a clause is stored. *)
Definition slot := positive.
Definition clauses := PositiveMap.t clause.

Definition satisfies_all (a : assignment) (live : clauses) : Prop :=
  forall s c, PositiveMap.find s live = Some c -> satisfies_clause a c.

(** A partial assignment, as the keys of the literals that are false. *)
Definition falsified := PositiveSet.t.
Definition is_false (m : falsified) (l : literal) : bool := PositiveSet.mem (key l) m.
Definition falsify (m : falsified) (l : literal) : falsified := PositiveSet.add (key l) m.

(** The literals of a clause that are not false. *)
Inductive residue := NoLiteral | OneLiteral (l : literal) | Several.

Fixpoint residue_of (m : falsified) (c : clause) : residue :=
  match c with
  | [] => NoLiteral
  | l :: rest =>
      if is_false m l then residue_of m rest
      else if forallb (fun k => if is_false m k then true else same_literal k l) rest then OneLiteral l
      else Several
  end.

Inductive outcome := Conflict | Open (m : falsified).

(** A hint that is not live, or is neither unit nor false, teaches nothing and is passed over. *)
Fixpoint propagate (live : clauses) (m : falsified) (hints : list slot) : outcome :=
  match hints with
  | [] => Open m
  | hint :: rest =>
      match option_map (residue_of m) (PositiveMap.find hint live) with
      | Some NoLiteral => Conflict
      | Some (OneLiteral l) => propagate live (falsify m (negate l)) rest
      | _ => propagate live m rest
      end
  end.

(** Makes every literal of [c] false, then follows the hints. *)
Fixpoint refute (live : clauses) (m : falsified) (c : clause) (hints : list slot) : outcome :=
  match c with
  | [] => propagate live m hints
  | l :: rest => if is_false m (negate l) then Conflict else refute live (falsify m l) rest hints
  end.

Definition follows (live : clauses) (m : falsified) (c : clause) (hints : list slot) : bool :=
  match refute live m c hints with Conflict => true | Open _ => false end.

Section Soundness.
  Variables (a : assignment) (live : clauses).
  Hypothesis model : satisfies_all a live.

  Definition agrees (m : falsified) : Prop := forall l, is_false m l = true -> holds a l = false.

  Lemma agrees_empty : agrees PositiveSet.empty.
  Proof. easy. Qed.

  Lemma agrees_falsify m l : agrees m -> holds a l = false -> agrees (falsify m l).
  Proof.
    intros before false_l k marked. apply (proj1 (PositiveSet.add_spec _ _ _)) in marked as [equal | earlier]; [| auto].
    replace k with l; [easy |]. destruct k, l; cbn in equal; congruence.
  Qed.

  Lemma residue_sound m c : agrees m -> satisfies_clause a c ->
    match residue_of m c with NoLiteral => False | OneLiteral l => holds a l = true | Several => True end.
  Proof.
    intros agreement (k & inside & true_k).
    assert (open_k : is_false m k = false) by (apply not_true_is_false; intros ?%agreement; congruence).
    induction c as [| l c IH]; cbn; [easy |]. destruct (is_false m l) eqn:false_l.
    - apply IH. destruct inside; congruence.
    - destruct (forallb _ c) eqn:others; [| easy]. destruct inside as [-> | later]; [easy |].
      apply (proj1 (forallb_forall _ _) others) in later. rewrite open_k in later.
      now destruct (same_literal_spec k l) as [<- |].
  Qed.

  Lemma propagate_sound hints : forall m, agrees m ->
    match propagate live m hints with Conflict => False | Open after => agrees after end.
  Proof.
    induction hints as [| hint hints IH]; intros m agreement; cbn; [easy |].
    destruct (PositiveMap.find hint live) as [c |] eqn:found; cbn; [| now apply IH].
    pose proof (residue_sound m c agreement (model hint c found)) as true_l.
    destruct (residue_of m c); [easy | | now apply IH].
    apply IH, agrees_falsify; [easy |]. now rewrite holds_negate, true_l.
  Qed.

  (** A model of the clauses that falsifies [c] agrees with all that is propagated, so it meets no conflict. *)
  Lemma refute_sound c hints : forall m, agrees m ->
    satisfies_clause a c \/ match refute live m c hints with Conflict => False | Open after => agrees after end.
  Proof.
    induction c as [| l c IH]; intros m agreement; cbn; [right; now apply propagate_sound |].
    destruct (holds a l) eqn:value; [left; exists l; cbn; auto |].
    destruct (is_false m (negate l)) eqn:marked.
    - apply agreement in marked. now rewrite holds_negate, value in marked.
    - destruct (IH (falsify m l)) as [(k & ? & ?) |]; auto using agrees_falsify. left. exists k. cbn. auto.
  Qed.

  Lemma follows_sound m c hints : agrees m -> follows live m c hints = true -> satisfies_clause a c.
  Proof. unfold follows. intros [|]%(refute_sound c hints); [easy |]. now destruct (refute _ _ _ _). Qed.
End Soundness.
