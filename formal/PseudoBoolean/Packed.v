(** Inequalities as they are stored: up to eight terms to a cell, which takes a sixth of the memory of a tree.
    Every recursion over cells is a tail call, so that no length overflows JavaScript's stack. *)
From Coq Require Import ZArith Lia Bool.
From Proofseal Require Import Spec PseudoBoolean.Sum PseudoBoolean.CuttingPlanes.
Local Open Scope Z_scope.

Inductive packed :=
  | AtLeastThis (rhs : Z)
  | One (v : variable) (c : Z) (rest : packed)
  | Two (v1 : variable) (c1 : Z) (v2 : variable) (c2 : Z) (rest : packed)
  | Four (v1 : variable) (c1 : Z) (v2 : variable) (c2 : Z) (v3 : variable) (c3 : Z) (v4 : variable) (c4 : Z)
      (rest : packed)
  | Eight (v1 : variable) (c1 : Z) (v2 : variable) (c2 : Z) (v3 : variable) (c3 : Z) (v4 : variable) (c4 : Z)
      (v5 : variable) (c5 : Z) (v6 : variable) (c6 : Z) (v7 : variable) (c7 : Z) (v8 : variable) (c8 : Z)
      (rest : packed).

(** Cells merge as the digits of a binary counter carry. *)
Definition push (v : variable) (c : Z) (k : packed) : packed :=
  match k with
  | One v1 c1 (Two v2 c2 v3 c3 (Four v4 c4 v5 c5 v6 c6 v7 c7 rest)) =>
      Eight v c v1 c1 v2 c2 v3 c3 v4 c4 v5 c5 v6 c6 v7 c7 rest
  | One v1 c1 (Two v2 c2 v3 c3 rest) => Four v c v1 c1 v2 c2 v3 c3 rest
  | One v1 c1 rest => Two v c v1 c1 rest
  | _ => One v c k
  end.

Fixpoint pack_onto (s : sum) (k : packed) : packed :=
  match s with Zero => k | Term v c => push v c k | Fork l m r => pack_onto l (pack_onto m (pack_onto r k)) end.

Definition pack (c : inequality) : packed := pack_onto (lhs c) (AtLeastThis (rhs c)).

Definition with_term (v : variable) (c : Z) (s : sum) : sum := insert 0 v v c s.

Fixpoint unpack_onto (k : packed) (s : sum) : inequality :=
  match k with
  | AtLeastThis d => Inequality s d
  | One v c rest => unpack_onto rest (with_term v c s)
  | Two v1 c1 v2 c2 rest => unpack_onto rest (with_term v2 c2 (with_term v1 c1 s))
  | Four v1 c1 v2 c2 v3 c3 v4 c4 rest =>
      unpack_onto rest (with_term v4 c4 (with_term v3 c3 (with_term v2 c2 (with_term v1 c1 s))))
  | Eight v1 c1 v2 c2 v3 c3 v4 c4 v5 c5 v6 c6 v7 c7 v8 c8 rest =>
      let s := with_term v4 c4 (with_term v3 c3 (with_term v2 c2 (with_term v1 c1 s))) in
      unpack_onto rest (with_term v8 c8 (with_term v7 c7 (with_term v6 c6 (with_term v5 c5 s))))
  end.

Definition unpack (k : packed) : inequality := unpack_onto k Zero.

Section Every.
Variable test : variable -> bool.

Fixpoint every (k : packed) : bool :=
  match k with
  | AtLeastThis _ => true
  | One v _ rest => test v && every rest
  | Two v1 _ v2 _ rest => test v1 && test v2 && every rest
  | Four v1 _ v2 _ v3 _ v4 _ rest => test v1 && test v2 && test v3 && test v4 && every rest
  | Eight v1 _ v2 _ v3 _ v4 _ v5 _ v6 _ v7 _ v8 _ rest =>
      test v1 && test v2 && test v3 && test v4 && test v5 && test v6 && test v7 && test v8 && every rest
  end.
End Every.

Lemma unpack_push v c k s : unpack_onto (push v c k) s = unpack_onto k (with_term v c s).
Proof. destruct k as [| ? ? [| | ? ? ? ? [] | |] | | |]; reflexivity. Qed.

Fixpoint inserted (t s : sum) : sum :=
  match t with Zero => s | Term v c => with_term v c s | Fork l m r => inserted r (inserted m (inserted l s)) end.

Lemma unpack_pack c : unpack (pack c) = Inequality (inserted (lhs c) Zero) (rhs c).
Proof.
  enough (onto : forall t k s, unpack_onto (pack_onto t k) s = unpack_onto k (inserted t s)) by apply onto.
  induction t as [| | l IHl m IHm r IHr]; intros; cbn; rewrite ?IHl, ?IHm, ?IHr; auto using unpack_push.
Qed.

Lemma margin_repacked a c : margin a (unpack (pack c)) = margin a c.
Proof.
  rewrite unpack_pack. unfold margin. cbn [lhs rhs].
  enough (forall s, eval a (inserted (lhs c) s) = eval a (lhs c) + eval a s) as -> by (cbn; lia).
  induction (lhs c) as [| | l IHl m IHm r IHr]; intros; cbn [inserted]; [reflexivity | apply eval_insert |].
  rewrite IHr, IHm, IHl. cbn. lia.
Qed.

Lemma only_repacked P c : only P (lhs c) -> only P (lhs (unpack (pack c))).
Proof.
  rewrite unpack_pack. cbn [lhs]. generalize (I : only P Zero). generalize Zero.
  induction (lhs c); cbn [inserted only]; unfold with_term; intuition auto using only_insert.
Qed.

Lemma every_sound test k : every test k = true -> only (fun v => test v = true) (lhs (unpack k)).
Proof.
  unfold unpack. generalize (I : only (fun v => test v = true) Zero). generalize Zero.
  induction k; intros s; cbn [every unpack_onto]; rewrite ?andb_true_iff; intros ? passed; auto;
    decompose [and] passed; apply IHk; auto; now repeat apply only_insert.
Qed.
