(** Clauses as they are stored: up to four literals to a cell, which takes a third of the memory of a list. *)
From Coq Require Import Bool List PArith.
From Proofseal Require Import Spec.
Import ListNotations.

(** A literal's key in a map or a set. *)
Definition key (l : literal) : positive := match l with Plain v => xO v | Negated v => xI v end.

Definition same_literal (l k : literal) : bool := Pos.eqb (key l) (key k).

Lemma same_literal_spec l k : reflect (l = k) (same_literal l k).
Proof.
  unfold same_literal. destruct (Pos.eqb_spec (key l) (key k)) as [equal | different]; constructor.
  - destruct l, k; cbn in equal; congruence.
  - congruence.
Qed.

Lemma holds_negate a l : holds a (negate l) = negb (holds a l).
Proof. destruct l; cbn; now rewrite ?negb_involutive. Qed.

Lemma negate_negate l : negate (negate l) = l.
Proof. now destruct l. Qed.

Inductive row :=
| Row0
| Row1 (a : literal)
| Row2 (a b : literal)
| Row3 (a b c : literal)
| Row4 (a b c d : literal) (rest : row).

Fixpoint member (l : literal) (r : row) : Prop :=
  match r with
  | Row0 => False
  | Row1 a => a = l
  | Row2 a b => a = l \/ b = l
  | Row3 a b c => a = l \/ b = l \/ c = l
  | Row4 a b c d rest => a = l \/ b = l \/ c = l \/ d = l \/ member l rest
  end.

Definition satisfies_row (a : assignment) (r : row) : Prop := exists l, member l r /\ holds a l = true.

(** Every recursion over a clause is a tail call, so that no length overflows JavaScript's stack. *)
Fixpoint unpack_onto (r : row) (ls : clause) : clause :=
  match r with
  | Row0 => ls
  | Row1 a => a :: ls
  | Row2 a b => a :: b :: ls
  | Row3 a b c => a :: b :: c :: ls
  | Row4 a b c d rest => unpack_onto rest (a :: b :: c :: d :: ls)
  end.

Definition unpack (r : row) : clause := unpack_onto r [].

Lemma in_unpack l r : In l (unpack r) <-> member l r.
Proof.
  enough (onto : forall ls, In l (unpack_onto r ls) <-> member l r \/ In l ls) by (unfold unpack; rewrite onto; cbn; tauto).
  induction r; intros ls; cbn; rewrite ?IHr; cbn; tauto.
Qed.

Fixpoint leftover (ls : clause) : row :=
  match ls with
  | [] => Row0
  | [a] => Row1 a
  | [a; b] => Row2 a b
  | [a; b; c] => Row3 a b c
  | _ :: _ :: _ :: _ :: rest => leftover rest
  end.

Fixpoint pack_fours (ls : clause) (r : row) : row :=
  match ls with a :: b :: c :: d :: rest => pack_fours rest (Row4 a b c d r) | _ => r end.

Definition pack (ls : clause) : row := pack_fours ls (leftover ls).

Lemma member_pack l ls : member l (pack ls) <-> In l ls.
Proof.
  enough (fours : forall r, member l (pack_fours ls r) \/ member l (leftover ls) <-> In l ls \/ member l r).
  { assert (keeps : forall ls r, member l r -> member l (pack_fours ls r)).
    { clear. fix IH 1. intros [| a [| b [| c [| d rest]]]] r; cbn; auto. intros; apply IH; cbn; tauto. }
    pose proof (fours Row0) as alone. specialize (fours (leftover ls)). specialize (keeps ls (leftover ls)).
    unfold pack. cbn in alone. tauto. }
  revert ls. fix IH 1. intros [| a [| b [| c [| d rest]]]] r; cbn; [tauto .. |]. rewrite IH. cbn. tauto.
Qed.

Lemma satisfies_pack a c : satisfies_row a (pack c) <-> satisfies_clause a c.
Proof. unfold satisfies_row, satisfies_clause. now setoid_rewrite member_pack. Qed.

Definition satisfies_rows (a : assignment) (rows : list row) : Prop := Forall (satisfies_row a) rows.

(** The rows have the models of the formula. Their order decides only which hints work. *)
Definition represents (rows : list row) (f : cnf) : Prop := forall a, satisfies_rows a rows <-> satisfies_cnf a f.

Lemma satisfies_unpacked a rows : satisfies_cnf a (map unpack rows) <-> satisfies_rows a rows.
Proof.
  unfold satisfies_cnf, satisfies_rows. rewrite <- Forall_forall, Forall_map, !Forall_forall.
  unfold satisfies_clause. now setoid_rewrite in_unpack.
Qed.

Lemma satisfies_rev' a rows : satisfies_rows a (rev' rows) <-> satisfies_rows a rows.
Proof. unfold satisfies_rows, rev'. rewrite <- rev_alt, !Forall_forall. now setoid_rewrite <- in_rev. Qed.

Lemma satisfies_cons a c f : satisfies_cnf a (c :: f) <-> satisfies_clause a c /\ satisfies_cnf a f.
Proof. unfold satisfies_cnf. rewrite <- !Forall_forall. apply Forall_cons_iff. Qed.
