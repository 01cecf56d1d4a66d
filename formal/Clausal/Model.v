(** Models. A variable that a model leaves open is false. *)
From Coq Require Import Bool List PArith.
From Proofseal Require Import Spec Clausal.Table Clausal.Row.

Definition assign (values : table bool) (l : literal) : table bool :=
  match l with Plain v => set values v true | Negated v => set values v false end.

Definition all_hold (rows : list row) (values : table bool) : bool :=
  forallb (fun r => existsb (holds (get values)) (unpack r)) rows.

Definition satisfies (rows : list row) (model : list literal) : bool :=
  all_hold rows (fold_left assign model (constant false)).

Theorem satisfies_sound rows f model : represents rows f -> satisfies rows model = true -> satisfiable f.
Proof.
  unfold satisfies, all_hold. generalize (fold_left assign model (constant false)). intros values same_models accepted.
  exists (get values). apply same_models, Forall_forall. intros r inside.
  apply (proj1 (forallb_forall _ _) accepted), existsb_exists in inside as (l & member%in_unpack & true_l).
  now exists l.
Qed.
