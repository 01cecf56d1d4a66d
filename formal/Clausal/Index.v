(** The slots in which each literal occurs, so that a RAT step need not visit every clause.
    A list may name too many slots: entries that deletion left behind are dropped when the list is next used. *)
From Coq Require Import Bool List PArith Lia.
From Proofseal Require Import Spec Clausal.Table Clausal.Row Clausal.Propagation.
Import ListNotations.

Definition index := table (list slot).

(** What an empty slot holds: a clause that says nothing. *)
Definition vacant : row := Row2 (Plain 1%positive) (Negated 1%positive).

Lemma satisfies_vacant a : satisfies_row a vacant.
Proof.
  destruct (a 1%positive) eqn:value; [exists (Plain 1%positive) | exists (Negated 1%positive)]; cbn; rewrite value; auto.
Qed.

(** Making [l] false could falsify the row. *)
Definition depends_on (l : literal) (r : row) : bool := has l r && negb (has (negate l) r).

Lemma depends_on_spec l r : depends_on l r = true <-> member l r /\ ~ member (negate l) r.
Proof. unfold depends_on. destruct (has_spec l r), (has_spec (negate l) r); cbn; intuition discriminate. Qed.

Lemma vacant_depends_on_nothing l : depends_on l vacant <> true.
Proof. rewrite depends_on_spec. cbn. intros [[<- | <-] absent]; auto. Qed.

Definition lists (ix : index) (clauses : table row) (s : slot) : Prop :=
  forall l, depends_on l (get clauses s) = true -> In s (get ix (key l)).

Definition complete (ix : index) (clauses : table row) : Prop := forall s, lists ix clauses s.

Fixpoint enter (ix : index) (s : slot) (c : clause) : index :=
  match c with [] => ix | l :: rest => enter (set ix (key l) (s :: get ix (key l))) s rest end.

Lemma enter_keeps s c j k : forall ix, In j (get ix k) -> In j (get (enter ix s c) k).
Proof.
  induction c as [| l c IH]; cbn; intros ix listed; [easy |].
  apply IH. rewrite get_set. destruct (Pos.eqb_spec k (key l)); subst; cbn; auto.
Qed.

Lemma enter_adds s r l ix : depends_on l r = true -> In s (get (enter ix s (unpack r)) (key l)).
Proof.
  intros [inside%in_unpack _]%depends_on_spec. revert ix.
  induction (unpack r) as [| k c IH]; [easy |]. intros ix. destruct inside as [-> | later]; cbn; [| auto].
  apply enter_keeps. rewrite get_set, Pos.eqb_refl. now left.
Qed.

Lemma enter_complete ix clauses s r : complete ix clauses -> complete (enter ix s (unpack r)) (set clauses s r).
Proof.
  intros all j l. rewrite get_set. destruct (Pos.eqb_spec j s) as [-> | _]; [apply enter_adds |].
  intros depends. now apply enter_keeps, all.
Qed.

Lemma vacate_complete ix clauses s : complete ix clauses -> complete ix (set clauses s vacant).
Proof.
  intros all j l. rewrite get_set. destruct (Pos.eqb j s); [now intros []%vacant_depends_on_nothing | apply all].
Qed.

Definition enter_next (clauses : table row) (progress : slot * index) : slot * index :=
  let (s, ix) := progress in (Pos.succ s, enter ix s (unpack (get clauses s))).

Definition build (clauses : table row) (last : slot) : index :=
  snd (Pos.iter (enter_next clauses) (1%positive, constant []) last).

Definition vacant_above (last : slot) (clauses : table row) : Prop :=
  forall s, (last < s)%positive -> get clauses s = vacant.

Lemma build_complete clauses last : vacant_above last clauses -> complete (build clauses last) clauses.
Proof.
  intros above s. destruct (Pos.ltb_spec last s) as [high | low].
  { intros l. rewrite (above s high). now intros []%vacant_depends_on_nothing. }
  clear above. revert s low. unfold build. set (upto := Pos.iter _ _).
  enough (fst (upto last) = Pos.succ last /\ forall s, (s <= last)%positive -> lists (snd (upto last)) clauses s) by easy.
  subst upto. induction last as [| n IH] using Pos.peano_ind.
  - split; [easy |]. intros s low l. replace s with 1%positive by lia. apply enter_adds.
  - rewrite Pos.iter_succ. destruct (Pos.iter _ _ n) as [next ix]. cbn in *. destruct IH as [-> listed].
    split; [easy |]. intros s low l. destruct (Pos.eq_dec s (Pos.succ n)) as [-> | earlier]; [apply enter_adds |].
    intros depends. apply enter_keeps, listed; [lia | easy].
Qed.

(** Keeps, in reverse, the items that pass. *)
Fixpoint sift {A} (test : A -> bool) (items kept : list A) : list A :=
  match items with [] => kept | x :: rest => sift test rest (if test x then x :: kept else kept) end.

Lemma in_sift {A} (test : A -> bool) x items : In x (sift test items []) <-> In x items /\ test x = true.
Proof.
  enough (onto : forall kept, In x (sift test items kept) <-> In x items /\ test x = true \/ In x kept)
    by (rewrite onto; cbn; tauto).
  induction items as [| y items IH]; intros kept; cbn; [tauto |].
  rewrite IH. destruct (test y) eqn:passes; cbn; intuition (subst; auto; congruence).
Qed.

Definition dependants (ix : index) (clauses : table row) (l : literal) : list slot :=
  sift (fun s => depends_on l (get clauses s)) (get ix (key l)) [].

Lemma dependants_complete ix clauses l s :
  complete ix clauses -> depends_on l (get clauses s) = true -> In s (dependants ix clauses l).
Proof. intros all depends. apply in_sift. split; [now apply all | easy]. Qed.

Lemma prune_complete ix clauses l : complete ix clauses -> complete (set ix (key l) (dependants ix clauses l)) clauses.
Proof.
  intros all s k depends. rewrite get_set. fold (same_literal k l).
  destruct (same_literal_spec k l) as [-> | _]; [now apply dependants_complete | now apply all].
Qed.
