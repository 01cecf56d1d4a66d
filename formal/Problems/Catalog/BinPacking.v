(** Bin packing: the encoding, and the check of a packing. *)
From Coq Require Import List ZArith Lia ZifyBool Bool.
From Proofseal Require Import Problems.Rules.
Import ListNotations.
Local Open Scope Z_scope.

Fixpoint numbered (first : Z) (sizes : list positive) : loop (Z * positive) :=
  match sizes with [] => Skip | size :: rest => Yield (first, size) ;; numbered (first + 1) rest end.

Definition item_count (sizes : list positive) : Z := total (each sizes (fun _ => Yield 1)).

Definition bin_load (sizes : list positive) (capacity bins bin : Z) : tally :=
  StaysWithin (collect (bind (numbered 1 sizes) (fun '(item, size) => Yield (size, cell bins item bin)))) capacity.

Definition encode_with (sizes : list positive) (bins : Z) (tallies : list tally) : encoding :=
  {| variables := item_count sizes * bins; rules := each_row (item_count sizes) bins SomeOf; tallies := tallies |}.

Definition encode (sizes : list positive) (capacity bins : Z) : encoding :=
  encode_with sizes bins (tabulate 1 bins (bin_load sizes capacity bins)).

Lemma item_count_spec sizes : item_count sizes = Z.of_nat (length sizes).
Proof. unfold item_count. rewrite total_spec, items_each, sum_flat_map. cbn. rewrite sum_const. lia. Qed.

Lemma numbered_spec sizes : items (numbered 1 sizes) = combine (range 1 (Z.of_nat (length sizes))) sizes.
Proof.
  enough (general : forall first last, last = first + Z.of_nat (length sizes) - 1 ->
    items (numbered first sizes) = combine (range first last) sizes) by (apply general; lia).
  induction sizes as [| size rest IH]; cbn [length]; intros first last counted; [now rewrite combine_nil |].
  rewrite range_cons by lia. cbn. f_equal. apply IH. lia.
Qed.

Theorem encode_sound sizes capacity bins :
  0 <= bins -> packable sizes capacity bins -> feasible (encode sizes capacity bins).
Proof.
  intros ? (bin & total & fits). unfold encode, encode_with, bin_load. rewrite item_count_spec.
  apply (feasible_by_grid _ _ bin); [assumption |].
  intros a picture. split; [exact (some_of_each_row picture total) |]. intros t (b & <- & inside)%in_tabulate.
  rewrite collect_spec. split.
  - intros weight v ([item size] & member & [[= _ <-] | []])%in_bind. rewrite numbered_spec in member.
    apply in_combine_l, in_range in member. now apply cell_inside.
  - rewrite <- (fits b inside). unfold load. rewrite items_bind, sum_flat_map, numbered_spec. apply sum_le.
    intros [item size] member%in_combine_l%in_range. cbn. rewrite picture by assumption. lia.
Qed.

Definition is_not_overfull (sizes : list positive) (capacity : Z) (bin : Z -> Z) (b : Z) : bool :=
  total (bind (numbered 1 sizes) (fun '(item, size) => Yield (if bin item =? b then Zpos size else 0))) <=? capacity.

Definition check (sizes : list positive) (capacity bins : Z) (bin : Z -> Z) : bool :=
  check_maps bin (item_count sizes) bins && all_in 1 bins (is_not_overfull sizes capacity bin).

Theorem check_sound sizes capacity bins bin : check sizes capacity bins bin = true -> packable sizes capacity bins.
Proof.
  unfold check, is_not_overfull. rewrite andb_true_iff, all_in_true, item_count_spec.
  intros [total%check_maps_sound passed].
  exists bin. split; [assumption |]. intros b fits%passed%Z.leb_le. rewrite <- fits.
  rewrite total_spec, items_bind, sum_flat_map, numbered_spec. apply sum_le. intros [item size] _. cbn. lia.
Qed.

(** The bins that are added stay empty. *)
Lemma grows sizes capacity n m : 0 <= capacity -> n <= m -> packable sizes capacity n -> packable sizes capacity m.
Proof.
  intros ? ? (bin & total & fits). exists bin. split; [intros i ?%total; lia |]. intros b ?.
  destruct (Z_le_gt_dec b n); [apply fits; lia |]. rewrite sum_zero; [assumption |].
  intros [item size] ?%in_combine_l%in_range%total. now replace (_ =? _) with false by lia.
Qed.
