(** Total maps from positive numbers. Extraction realises these four definitions by an array that is updated in place
    (extraction/clausal/table.js); nothing else may look inside a table. *)
From Coq Require Import PArith FMapPositive.

Definition table (A : Type) : Type := A * PositiveMap.t A.

Definition constant {A} (x : A) : table A := (x, PositiveMap.empty A).

Definition get {A} (t : table A) (k : positive) : A :=
  match PositiveMap.find k (snd t) with Some x => x | None => fst t end.

Definition set {A} (t : table A) (k : positive) (x : A) : table A := (fst t, PositiveMap.add k x (snd t)).

Lemma get_constant {A} (x : A) k : get (constant x) k = x.
Proof. unfold get, constant; cbn. now rewrite PositiveMap.gempty. Qed.

Lemma get_set {A} (t : table A) k x j : get (set t k x) j = if Pos.eqb j k then x else get t j.
Proof.
  unfold get, set; cbn. destruct (Pos.eqb_spec j k) as [-> | other].
  - now rewrite PositiveMap.gss.
  - now rewrite PositiveMap.gso.
Qed.

Global Opaque constant get set.
