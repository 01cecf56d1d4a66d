(** Independent sets: the encoding, and the check of a set. *)
From Coq Require Import List ZArith Lia ZifyBool Bool.
From Proofseal Require Import Problems.Rules Problems.Graphs.
Import ListNotations.
Local Open Scope Z_scope.

Definition encode (g : graph) (size : Z) : encoding :=
  {| variables := vertex_count g;
     rules := bind (edges g) (fun '(u, v) => Yield (NotAll [u; v]));
     tallies := [Reaches (tabulate 1 (vertex_count g) (fun v => v)) size] |}.

Theorem encode_sound g size : 0 <= size -> has_independent_set g size -> feasible (encode g size).
Proof.
  intros ? (set & large & independent). apply (feasible_by_numbers _ set). cbn [encode variables rules tallies].
  rewrite vertex_count_spec. intros a same. split.
  - apply always_bind. intros [u v] adjacent%in_edges. apply always_yield. intros both.
    apply (independent u v adjacent).
    destruct adjacent as (? & ? & _). rewrite <- !same by lia. split; apply both; cbn; auto.
  - intros t [<- | []]. split; [now intros v (? & <- & ?)%in_tabulate |].
    now rewrite trues_tabulate, (count_ext _ _ set).
Qed.

Definition check (g : graph) (size : Z) (set : Z -> bool) : bool :=
  (size <=? size_of (vertex_count g) set) && all_edges g (fun u v => negb (set u && set v)).

Theorem check_sound g size set : check g size set = true -> has_independent_set g size.
Proof.
  unfold check. rewrite andb_true_iff, size_of_spec, vertex_count_spec. intros [large passed]. exists set.
  split; [lia |].
  intros u v apart%(all_edges_true _ _ passed). lia.
Qed.

Lemma shrinks g n m : n <= m -> has_independent_set g m -> has_independent_set g n.
Proof. intros ? (set & large & independent). exists set. split; [lia | assumption]. Qed.
