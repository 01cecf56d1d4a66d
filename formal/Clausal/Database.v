(** The live clauses, with the slots in which each literal occurs, so that a step need not visit every clause. *)
From Coq Require Import List PArith FMapPositive MSetPositive.
From Proofseal Require Import Spec Clausal.Row Clausal.Propagation.
Import ListNotations.

Definition index := PositiveMap.t PositiveSet.t.

Definition occurrences (ix : index) (l : literal) : PositiveSet.t :=
  match PositiveMap.find (key l) ix with Some slots => slots | None => PositiveSet.empty end.

(** Applies [change] to the occurrences of each literal of [c]. *)
Fixpoint update (change : PositiveSet.t -> PositiveSet.t) (c : clause) (ix : index) : index :=
  match c with
  | [] => ix
  | l :: rest => let ix := update change rest ix in PositiveMap.add (key l) (change (occurrences ix l)) ix
  end.

Record database := Database { live : clauses; listed : index }.

Definition no_clauses : database := Database (PositiveMap.empty _) (PositiveMap.empty _).

Definition delete (db : database) (s : slot) : database :=
  match PositiveMap.find s (live db) with
  | Some c => Database (PositiveMap.remove s (live db)) (update (PositiveSet.remove s) c (listed db))
  | None => db
  end.

(** Replaces the clause that was in the slot, if any. *)
Definition insert (db : database) (s : slot) (c : clause) : database :=
  let rest := delete db s in Database (PositiveMap.add s c (live rest)) (update (PositiveSet.add s) c (listed rest)).

Definition indexed (db : database) : Prop :=
  forall s c l, PositiveMap.find s (live db) = Some c -> In l c -> PositiveSet.In s (occurrences (listed db) l).

Lemma occurrences_add ix k slots l :
  occurrences (PositiveMap.add (key k) slots ix) l = if same_literal l k then slots else occurrences ix l.
Proof.
  unfold occurrences, same_literal. destruct (Pos.eqb_spec (key l) (key k)) as [-> |].
  - now rewrite PositiveMap.gss.
  - now rewrite PositiveMap.gso.
Qed.

Lemma update_keeps change c ix s l : (forall slots, PositiveSet.In s slots -> PositiveSet.In s (change slots)) ->
  PositiveSet.In s (occurrences ix l) -> PositiveSet.In s (occurrences (update change c ix) l).
Proof.
  intros keeps before. induction c as [| k c IH]; cbn [update]; [easy |].
  rewrite occurrences_add. destruct (same_literal_spec l k) as [-> |]; auto.
Qed.

Lemma update_adds c ix s l : In l c -> PositiveSet.In s (occurrences (update (PositiveSet.add s) c ix) l).
Proof.
  induction c as [| k c IH]; cbn [update In]; [easy |]. rewrite occurrences_add.
  destruct (same_literal_spec l k); [rewrite PositiveSet.add_spec; now left | intuition congruence].
Qed.

Lemma indexed_no_clauses : indexed no_clauses.
Proof. intros s c l. cbn. now rewrite PositiveMap.gempty. Qed.

Lemma indexed_delete db s : indexed db -> indexed (delete db s).
Proof.
  unfold delete. intros before. destruct (PositiveMap.find s (live db)); [| easy].
  intros j d l. cbn [live listed]. destruct (Pos.eq_dec j s) as [-> | other]; [now rewrite PositiveMap.grs |].
  rewrite PositiveMap.gro by easy. intros found inside. apply update_keeps; [| now apply (before j d)].
  intros slots. now rewrite PositiveSet.remove_spec.
Qed.

Lemma indexed_insert db s c : indexed db -> indexed (insert db s c).
Proof.
  intros before%(indexed_delete db s) j d l. cbn [insert live listed]. destruct (Pos.eq_dec j s) as [-> | other].
  - rewrite PositiveMap.gss. intros [= ->]. apply update_adds.
  - rewrite PositiveMap.gso by easy. intros found inside. apply update_keeps; [| now apply (before j d)].
    intros slots. rewrite PositiveSet.add_spec. now right.
Qed.

Lemma satisfies_empty a : satisfies_all a (PositiveMap.empty _).
Proof. intros s c. now rewrite PositiveMap.gempty. Qed.

Lemma satisfies_add a all s c : satisfies_all a all -> satisfies_clause a c -> satisfies_all a (PositiveMap.add s c all).
Proof.
  intros model true_c j d. destruct (Pos.eq_dec j s) as [-> | other].
  - rewrite PositiveMap.gss. now intros [= <-].
  - rewrite PositiveMap.gso by easy. apply model.
Qed.

Lemma satisfies_delete a db s : satisfies_all a (live db) -> satisfies_all a (live (delete db s)).
Proof.
  unfold delete. intros model. destruct (PositiveMap.find s (live db)); [| easy].
  intros j d. cbn [live]. destruct (Pos.eq_dec j s) as [-> | other]; [now rewrite PositiveMap.grs |].
  rewrite PositiveMap.gro by easy. apply model.
Qed.
