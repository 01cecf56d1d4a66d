(** Langford pairings: the encoding, and the check of a sequence. *)
From Coq Require Import List ZArith Lia ZifyBool Bool.
From Proofseal Require Import Problems.Rules.
Import ListNotations.
Local Open Scope Z_scope.

(** The number [k] may first stand at the places from 1 to [starts n k]. *)
Definition starts (n k : Z) : Z := 2 * n - k - 1.
Definition starts_at (n k place : Z) : Z := triangle (2 * n - 1) k + place.

Definition if_start (n k place : Z) : loop Z :=
  when (1 <=? place) && (place <=? starts n k) do Yield (starts_at n k place).

Definition encode (n : Z) : encoding :=
  {| variables := triangle (2 * n - 1) (n + 1);
     rules :=
       For 1 n (fun k => Yield (ExactlyOne (tabulate 1 (starts n k) (starts_at n k)))) ;;
       For 1 (2 * n) (fun place =>
         Yield (ExactlyOne (collect (For 1 n (fun k => if_start n k (place - k - 1) ;; if_start n k place)))));
     tallies := [] |}.

Theorem encode_sound n : 1 <= n -> langford_pairable n -> feasible (encode n).
Proof.
  intros ? (entry & total & paired). set (truth k place := (entry place =? k) && (entry (place + k + 1) =? k)).
  apply (feasible_by_rows _ n (triangle (2 * n - 1)) (starts n) truth); try reflexivity; [lia | ..].
  { intros k ?. rewrite triangle_next. unfold starts. lia. }
  intros a same. split; [| easy].
  assert (start : forall k, 1 <= k <= n -> exists p, 1 <= p <= starts n k /\
    (forall q, 1 <= q <= 2 * n -> entry q = k <-> q = p \/ q = p + k + 1) /\
    forall q, 1 <= q <= starts n k -> is_true a (starts_at n k q) = (q =? p)).
  { intros k inside. destruct (paired k inside) as (p & ? & ? & places). exists p. unfold starts in *.
    split; [lia | split; [assumption |]]. intros q ?. unfold starts_at. rewrite same by assumption.
    pose proof (places q). pose proof (places (q + k + 1)). unfold truth. lia. }
  cbn [encode rules]. each_yield; cbn [obeys].
  - intros k (p & ? & _ & only)%start. rewrite trues_tabulate. apply (count_one _ _ p); [assumption |].
    intros q ?. rewrite only; lia.
  - intros place inside. etransitivity; [| apply (count_one n (fun k => entry place =? k) (entry place)); auto; lia].
    unfold trues. rewrite collect_spec. cbn [items]. rewrite sum_flat_map. apply sum_ext.
    intros k member%in_range. destruct (start k member) as (p & ? & places & only).
    assert (one : forall q, sum (fun v => indicator (is_true a v)) (items (if_start n k q)) = indicator (q =? p)).
    { intros q. unfold if_start. destruct (_ && _) eqn:?; cbn; [rewrite only by lia |]; destruct (q =? p) eqn:?; lia. }
    rewrite sum_app, !one. specialize (places place inside).
    destruct (_ - 1 =? p) eqn:?, (place =? p) eqn:?, (entry place =? k) eqn:?; lia.
Qed.

Definition stands_twice (n : Z) (entry : Z -> Z) (k : Z) : bool :=
  any_in 1 (starts n k) (fun p =>
    if entry p =? k then all_in 1 (2 * n) (fun q => eqb (entry q =? k) ((q =? p) || (q =? p + k + 1))) else false).

Definition check (n : Z) (entry : Z -> Z) : bool := check_maps entry (2 * n) n && all_in 1 n (stands_twice n entry).

Theorem check_sound n entry : check n entry = true -> langford_pairable n.
Proof.
  unfold check, stands_twice, starts. rewrite andb_true_iff, all_in_true. intros [total%check_maps_sound passed].
  exists entry. split; [assumption |]. intros k (p & ? & places)%passed%any_in_true. exists p.
  destruct (entry p =? k); [| discriminate]. rewrite all_in_true in places.
  split; [lia | split; [lia |]]. intros q same%places%eqb_prop. lia.
Qed.
