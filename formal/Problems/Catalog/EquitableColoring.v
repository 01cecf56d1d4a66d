(** Equitable colorings: the encoding, and the check of a coloring. *)
From Coq Require Import List ZArith Lia ZifyBool Bool.
From Proofseal Require Import Problems.Rules Problems.Graphs.
Import ListNotations.
Local Open Scope Z_scope.

Definition fewest (n colors : Z) : Z := n / colors.
Definition most (n colors : Z) : Z := (n + colors - 1) / colors.

Definition class_sizes (n colors : Z) : loop tally :=
  For 1 colors (fun color =>
    let class := column_cells n colors color in
    Yield (Reaches class (fewest n colors)) ;; Yield (StaysWithin (mapped (pair xH) class) (most n colors))).

Definition encode_with (g : graph) (colors : Z) (tallies : list tally) : encoding :=
  let n := vertex_count g in
  {| variables := n * colors;
     rules := each_row n colors ExactlyOne ;;
       bind (edges g) (fun '(u, v) =>
         For 1 colors (fun color => Yield (NotAll [cell colors u color; cell colors v color])));
     tallies := tallies |}.

Definition encode (g : graph) (colors : Z) : encoding :=
  encode_with g colors (collect (class_sizes (vertex_count g) colors)).

(** Classes that differ by at most 1 and add up to [n] all have one of the two sizes nearest the mean. *)
Lemma near_the_mean n colors size c : sum size (range 1 colors) = n -> 1 <= c <= colors ->
  (forall d, 1 <= d <= colors -> size c - 1 <= size d <= size c + 1) -> fewest n colors <= size c <= most n colors.
Proof.
  intros all_sizes inside near.
  assert (above : size c + 1 - size c <= sum (fun d => size c + 1 - size d) (range 1 colors)).
  { apply (sum_member (fun d => size c + 1 - size d)); [intros d ?%in_range%near; lia | now apply in_range]. }
  assert (below : size c - (size c - 1) <= sum (fun d => size d - (size c - 1)) (range 1 colors)).
  { apply (sum_member (fun d => size d - (size c - 1))); [intros d ?%in_range%near; lia | now apply in_range]. }
  rewrite sum_sub, sum_const, range_length, all_sizes in above, below. split.
  - apply Z.lt_succ_r, Z.div_lt_upper_bound; nia.
  - apply Z.div_le_lower_bound; nia.
Qed.

Lemma classes_add_up color n colors : 0 <= n -> maps color n colors ->
  sum (fun c => count n (fun v => color v =? c)) (range 1 colors) = n.
Proof.
  intros ? total. unfold count. rewrite sum_swap, (sum_ext _ (fun _ => 1)), sum_const, range_length; [lia |].
  intros v ?%in_range. apply (count_one colors (fun c => color v =? c) (color v)); [auto | lia].
Qed.

Theorem encode_sound g colors :
  0 <= vertices g -> 1 <= colors -> equitably_colorable g colors -> feasible (encode g colors).
Proof.
  intros ? ? (color & total & proper & balanced). unfold encode, encode_with, class_sizes. rewrite vertex_count_spec.
  apply (feasible_by_grid _ _ color); [lia |]. intros a picture. split.
  - apply always_then; [exact (one_of_each_row picture total) |]. apply always_bind. intros [u v] adjacent%in_edges.
    each_yield. intros c ?. pose proof (proper u v adjacent). destruct adjacent as (? & ? & _).
    apply (not_all_in_column picture [u; v]); [assumption | cbn; lia |]. intros same. rewrite !same in * by (cbn; auto).
    easy.
  - rewrite collect_spec. apply always_for. intros c inside.
    assert (sized :
      fewest (vertices g) colors <= trues a (column_cells (vertices g) colors c) <= most (vertices g) colors).
    { rewrite (trues_column picture) by assumption.
      apply (near_the_mean _ _ (fun c => count (vertices g) (fun v => color v =? c))); auto using classes_add_up.
      intros d ?. pose proof (balanced c d). pose proof (balanced d c). lia. }
    assert (numbered : forall v, In v (column_cells (vertices g) colors c) -> 1 <= v <= vertices g * colors).
    { intros ? (v & <- & ?)%in_tabulate. now apply cell_inside. }
    cbv zeta. each_yield; split; [assumption | split; [apply Z.div_pos |]; lia | ..]; rewrite mapped_spec.
    + intros weight v (u & [= _ <-] & member)%in_map_iff. auto.
    + unfold load. rewrite sum_map. apply sized.
Qed.

Definition has_fair_share (n colors : Z) (color : Z -> Z) (c : Z) : bool :=
  let excess := size_of n (fun v => color v =? c) - fewest n colors in (0 <=? excess) && (excess <=? 1).

Definition check (g : graph) (colors : Z) (color : Z -> Z) : bool :=
  let n := vertex_count g in
  check_maps color n colors && all_edges g (fun u v => negb (color u =? color v)) &&
  all_in 1 colors (has_fair_share n colors color).

Theorem check_sound g colors color : check g colors color = true -> equitably_colorable g colors.
Proof.
  unfold check, has_fair_share. rewrite !andb_true_iff, all_in_true, vertex_count_spec.
  intros [[total%check_maps_sound proper] sized].
  exists color. split; [assumption | split].
  - intros u v apart%(all_edges_true _ _ proper). lia.
  - intros c d one%sized other%sized. rewrite size_of_spec in one, other. lia.
Qed.
