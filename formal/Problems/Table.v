(** Lists and sets with quick access by number. *)
From Coq Require Import List ZArith Lia FMapPositive.
From Proofseal Require Import Problems.Loop.
Import ListNotations.
Local Open Scope Z_scope.

(** Keys are from 1. *)
Definition table := PositiveMap.t.
Definition blank {A} : table A := PositiveMap.empty A.
Definition put {A} (key : Z) (x : A) (t : table A) : table A := PositiveMap.add (Z.to_pos key) x t.
Definition get {A} (default : A) (t : table A) (key : Z) : A :=
  match PositiveMap.find (Z.to_pos key) t with Some x => x | None => default end.

Lemma get_blank {A} (default : A) key : get default blank key = default.
Proof. unfold get, blank. now rewrite PositiveMap.gempty. Qed.

Lemma get_put {A} (default x : A) t key other : 1 <= key -> 1 <= other ->
  get default (put key x t) other = if key =? other then x else get default t other.
Proof.
  intros. unfold get, put. destruct (Z.eqb_spec key other) as [-> | ?];
    now rewrite ?PositiveMap.gss, ?PositiveMap.gso by lia.
Qed.

(** The members of a list, counted from 1. *)
Definition entries (l : list Z) : Z -> Z := get 0 (snd (fold_left (fun '(i, t) x => (i + 1, put i x t)) l (1, blank))).

(** Of numbers from 0. *)
Definition set_of (l : loop Z) : table bool := fold (fun t x => put (x + 1) true t) l blank.
Definition member (t : table bool) (x : Z) : bool := get false t (x + 1).

Lemma member_spec l x : 0 <= x -> always (Z.le 0) l -> member (set_of l) x = true <-> In x (items l).
Proof.
  unfold always, set_of, member. rewrite fold_spec. intros natural.
  induction (items l) as [| y rest IH] using rev_ind; intros naturals.
  - cbn [fold_left]. now rewrite get_blank.
  - rewrite fold_left_app, in_app_iff, <- IH by auto with datatypes. cbn [fold_left In].
    assert (0 <= y) by auto with datatypes. rewrite get_put by lia.
    destruct (Z.eqb_spec (y + 1) (x + 1)); intuition lia.
Qed.
