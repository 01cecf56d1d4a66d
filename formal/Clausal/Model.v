(** Models. A variable that a model leaves open is false. *)
From Coq Require Import List MSetPositive.
From Proofseal Require Import Spec.

Definition assign (true_variables : PositiveSet.t) (l : literal) : PositiveSet.t :=
  match l with Plain v => PositiveSet.add v true_variables | Negated v => PositiveSet.remove v true_variables end.

Definition satisfies (f : cnf) (model : list literal) : bool :=
  let true_variables := fold_left assign model PositiveSet.empty in
  forallb (existsb (holds (fun v => PositiveSet.mem v true_variables))) f.

Theorem satisfies_sound f model : satisfies f model = true -> satisfiable f.
Proof. intros accepted. eexists. intros c inside. apply existsb_exists, (proj1 (forallb_forall _ _) accepted), inside. Qed.
