(** Pigeons in holes: the encoding, and the check of a placing. *)
From Coq Require Import List ZArith Lia ZifyBool Bool.
From Proofseal Require Import Problems.Rules.
Import ListNotations.
Local Open Scope Z_scope.

Definition encode (pigeons holes : Z) : encoding :=
  {| variables := pigeons * holes;
     rules := each_row pigeons holes SomeOf ;;
       For 1 holes (fun hole => Yield (AtMostOne (column_cells pigeons holes hole)));
     tallies := [] |}.

Theorem encode_sound pigeons holes : 0 <= holes -> pigeons_fit pigeons holes -> feasible (encode pigeons holes).
Proof.
  intros ? (hole & total & alone). apply (feasible_by_grid _ _ hole); [assumption |]. intros a picture. split; [| easy].
  apply always_then; [exact (some_of_each_row picture total) |]. each_yield. intros h ?. cbn [obeys].
  rewrite (trues_column picture) by assumption. apply count_at_most_one. intros p q. specialize (alone p q). lia.
Qed.

Definition apart_from_later (pigeons : Z) (hole : Z -> Z) (p : Z) : bool :=
  all_in (p + 1) pigeons (fun q => negb (hole p =? hole q)).

Definition check (pigeons holes : Z) (hole : Z -> Z) : bool :=
  check_maps hole pigeons holes && all_in 1 pigeons (apart_from_later pigeons hole).

Theorem check_sound pigeons holes hole : check pigeons holes hole = true -> pigeons_fit pigeons holes.
Proof.
  unfold check, apart_from_later. rewrite andb_true_iff, all_in_true. setoid_rewrite all_in_true.
  intros [total%check_maps_sound passed].
  exists hole. split; [assumption |]. intros p q. specialize (fun H => passed p H q). lia.
Qed.
