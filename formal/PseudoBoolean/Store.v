(** The live constraints, by id.

    Each node also bounds the variables beneath it. A witness mostly maps a variable that has just been brought in, so
    the search for the constraints that it touches passes over nearly the whole tree. *)
From Coq Require Import ZArith Lia Bool.
From Proofseal Require Import Spec.
From Proofseal.PseudoBoolean Require Import Sum CuttingPlanes Packed.
Local Open Scope positive_scope.

Definition id := positive.

Inductive store := Empty | Node (top : variable) (even : store) (here : option packed) (odd : store).

Fixpoint find_packed (i : id) (s : store) : option packed :=
  match s with
  | Empty => None
  | Node _ l here r => match i with xO j => find_packed j l | xI j => find_packed j r | xH => here end
  end.

Definition find (i : id) (s : store) : option inequality :=
  match find_packed i s with Some k => Some (unpack k) | None => None end.

Fixpoint put_below (top : variable) (i : id) (c : packed) (s : store) : store :=
  match s with
  | Empty =>
      match i with
      | xO j => Node top (put_below top j c Empty) None Empty
      | xI j => Node top Empty None (put_below top j c Empty)
      | xH => Node top Empty (Some c) Empty
      end
  | Node old l here r =>
      match i with
      | xO j => Node (Pos.max top old) (put_below top j c l) here r
      | xI j => Node (Pos.max top old) l here (put_below top j c r)
      | xH => Node (Pos.max top old) l (Some c) r
      end
  end.

Definition put (i : id) (c : inequality) (s : store) : store := put_below (last_variable (lhs c) 1) i (pack c) s.

Definition put_packed (i : id) (k : packed) (s : store) : store := put_below (last_variable (lhs (unpack k)) 1) i k s.

Definition node (top : variable) (l : store) (here : option packed) (r : store) : store :=
  match l, here, r with Empty, None, Empty => Empty | _, _, _ => Node top l here r end.

Fixpoint drop (i : id) (s : store) : store :=
  match s with
  | Empty => Empty
  | Node top l here r =>
      match i with
      | xO j => node top (drop j l) here r
      | xI j => node top l here (drop j r)
      | xH => node top l None r
      end
  end.

Section Search.
Variables (first : variable) (test : id -> packed -> bool).

(** Tests at least every constraint that has a variable from [first] on. [i] is the id at [s], and [bit] its highest. *)
Fixpoint test_from (i bit : positive) (s : store) : bool :=
  match s with
  | Empty => true
  | Node top l here r =>
      (top <? first)
      || match here with Some c => test i c | None => true end
         && test_from (i + bit) bit~0 l && test_from (i + bit~0) bit~0 r
  end.
End Search.

Fixpoint all (P : inequality -> Prop) (s : store) : Prop :=
  match s with
  | Empty => True
  | Node _ l here r => all P l /\ match here with Some c => P (unpack c) | None => True end /\ all P r
  end.

Definition below (top : variable) (c : inequality) : Prop := only (fun v => v <= top) (lhs c).

Fixpoint bounded (s : store) : Prop :=
  match s with
  | Empty => True
  | Node top l _ r => all (below top) s /\ bounded l /\ bounded r
  end.

Lemma all_weaken (P Q : inequality -> Prop) s : (forall c, P c -> Q c) -> all P s -> all Q s.
Proof. induction s as [| ? ? ? [] ? ?]; cbn; intuition. Qed.

Lemma all_both P Q s : all P s -> all Q s -> all (fun c => P c /\ Q c) s.
Proof. induction s as [| ? ? ? [] ? ?]; cbn; intuition. Qed.

Lemma found_meets a c s i : find i s = Some c -> all (meets a) s -> meets a c.
Proof.
  unfold find. destruct (find_packed i s) as [k |] eqn:found; intros [= <-]. revert i found.
  induction s; intros [] found H; cbn in *; try discriminate; intuition (subst; eauto).
Qed.

Lemma all_put_below (P : inequality -> Prop) top c i : P (unpack c) -> forall s, all P s -> all P (put_below top i c s).
Proof. induction i; intros ? []; cbn; intuition; now apply IHi. Qed.

Lemma all_put a i c s : meets a c -> all (meets a) s -> all (meets a) (put i c s).
Proof. intros ?. apply all_put_below. unfold meets. now rewrite margin_repacked. Qed.

Lemma all_node P top l here r : all P (Node top l here r) -> all P (node top l here r).
Proof. now destruct l, here, r. Qed.

Lemma all_drop P s : forall i, all P s -> all P (drop i s).
Proof. induction s; intros [] H; cbn [drop]; auto; apply all_node; cbn in *; intuition. Qed.

Lemma below_weaken top top' c : top <= top' -> below top c -> below top' c.
Proof. intros ?. apply only_weaken. lia. Qed.

Lemma bounded_put_below top c i : below top (unpack c) -> forall s, bounded s -> bounded (put_below top i c s).
Proof.
  intros fits.
  assert (raised : forall j old l here r, all (below old) (Node old l here r) ->
    all (below (Pos.max top old)) (put_below top j c (Node old l here r))).
  { intros. apply all_put_below; [| eapply all_weaken; [| eassumption]; intro]; [revert fits |];
      apply below_weaken; lia. }
  induction i as [i IH | i IH |]; intros [| old l here r] H.
  1, 3, 5: cbn; intuition; try (now apply all_put_below); now apply IH.
  all: destruct H as (H & ? & ?).
  - split; [exact (raised (xI i) _ _ _ _ H) | auto].
  - split; [exact (raised (xO i) _ _ _ _ H) | auto].
  - split; [exact (raised xH _ _ _ _ H) | auto].
Qed.

Lemma bounded_put i c s : bounded s -> bounded (put i c s).
Proof. apply bounded_put_below, only_repacked. eapply last_variable_bounds. reflexivity. Qed.

Lemma bounded_put_packed i k s : bounded s -> bounded (put_packed i k s).
Proof. apply bounded_put_below. eapply last_variable_bounds. reflexivity. Qed.

Lemma bounded_node top l here r : bounded (Node top l here r) -> bounded (node top l here r).
Proof. now destruct l, here, r. Qed.

Lemma bounded_drop s : forall i, bounded s -> bounded (drop i s).
Proof. induction s; intros [] H; cbn [drop]; auto; apply bounded_node; cbn in *; intuition auto using all_drop. Qed.

Lemma test_from_sound first test s : forall i bit, bounded s -> test_from first test i bit s = true ->
  all (fun c => only (fun v => v < first) (lhs c) \/ exists i k, c = unpack k /\ test i k = true) s.
Proof.
  induction s as [| top l IHl here r IHr]; intros i bit bound passed; [exact I |].
  destruct bound as (fits & ? & ?). cbn [test_from] in passed. destruct (Pos.ltb_spec top first).
  - revert fits. apply all_weaken. intros c fits. left. revert fits. apply only_weaken. lia.
  - cbn in passed. rewrite !andb_true_iff in passed. destruct passed as [[? ?] ?].
    cbn. repeat split; eauto. destruct here; eauto.
Qed.
