(** What problems are written in, as in src/trusted/problems/rules.ts, and what it means. *)
From Coq Require Import List ZArith Lia ZifyBool.
From Proofseal Require Export Problems.Sums Problems.Loop.
Import ListNotations.
Local Open Scope Z_scope.

Definition yes (v : Z) : literal := Plain (Z.to_pos v).
Definition no (v : Z) : literal := Negated (Z.to_pos v).
Definition is_true (a : assignment) (v : Z) : bool := a (Z.to_pos v).

Inductive rule := SomeOf (vs : list Z) | NotAll (vs : list Z) | AtMostOne (vs : list Z) | ExactlyOne (vs : list Z).

(** The rules that need a counter in CNF. *)
Inductive tally := Reaches (vs : list Z) (bound : Z) | StaysWithin (terms : list (positive * Z)) (bound : Z).

(** Every problem has its tallies last. Their counters are numbered after [variables]. *)
Record encoding := { variables : Z; rules : loop rule; tallies : list tally }.

Definition trues (a : assignment) (vs : list Z) : Z := sum (fun v => indicator (is_true a v)) vs.
Definition load (a : assignment) (terms : list (positive * Z)) : Z :=
  sum (fun '(weight, v) => if is_true a v then Zpos weight else 0) terms.

Definition obeys (a : assignment) (r : rule) : Prop :=
  match r with
  | SomeOf vs => exists v, In v vs /\ is_true a v = true
  | NotAll vs => ~ forall v, In v vs -> is_true a v = true
  | AtMostOne vs => trues a vs <= 1
  | ExactlyOne vs => trues a vs = 1
  end.

Definition meets (last : Z) (a : assignment) (t : tally) : Prop :=
  match t with
  | Reaches vs bound => (forall v, In v vs -> 1 <= v <= last) /\ 0 <= bound <= trues a vs
  | StaysWithin terms bound => (forall weight v, In (weight, v) terms -> 1 <= v <= last) /\ load a terms <= bound
  end.

Definition agree (last : Z) (a b : assignment) : Prop := forall v, 1 <= v <= last -> is_true b v = is_true a v.

(** Some values of the encoding's own variables satisfy it, whatever a counter makes of the others. *)
Definition feasible (e : encoding) : Prop :=
  exists a, forall b, agree (variables e) a b ->
    always (obeys b) (rules e) /\ forall t, In t (tallies e) -> meets (variables e) b t.

Lemma some_of_unless a vs : ~ (forall v, In v vs -> is_true a v = false) -> obeys a (SomeOf vs).
Proof.
  intros mixed. apply existsb_exists, Bool.not_false_is_true. intros none. apply mixed. intros v member.
  apply Bool.not_true_is_false. intros true. rewrite (proj2 (existsb_exists _ _)) in none; [discriminate | eauto].
Qed.

Lemma both_colors a vs : (forall side, ~ forall v, In v vs -> is_true a v = side) ->
  always (obeys a) (Yield (SomeOf vs) ;; Yield (NotAll vs)).
Proof. intros mixed. each_yield; [apply some_of_unless |]; apply mixed. Qed.

(** * Ways to number variables *)

Lemma feasible_by_numbers e (truth : Z -> bool) :
  (forall a, (forall v, 1 <= v <= variables e -> is_true a v = truth v) ->
     always (obeys a) (rules e) /\ forall t, In t (tallies e) -> meets (variables e) a t) ->
  feasible e.
Proof.
  intros holds. exists (fun v => truth (Zpos v)). intros b same. apply holds. intros v inside.
  rewrite same by assumption. unfold is_true. f_equal. lia.
Qed.

(** Row [r] has the [width r] variables after [before r]. *)
Lemma feasible_by_rows e rows (before width : Z -> Z) (truth : Z -> Z -> bool) :
  0 <= rows -> before 1 = 0 -> before (rows + 1) <= variables e ->
  (forall r, 1 <= r <= rows -> 0 <= width r /\ before (r + 1) = before r + width r) ->
  (forall a, (forall r j, 1 <= r <= rows -> 1 <= j <= width r -> is_true a (before r + j) = truth r j) ->
     always (obeys a) (rules e) /\ forall t, In t (tallies e) -> meets (variables e) a t) ->
  feasible e.
Proof.
  intros some_rows start enough adjoining holds.
  assert (numbering : forall first, 1 <= first <= rows + 1 -> before first <= before (rows + 1) /\ exists f,
    forall r j, first <= r <= rows -> 1 <= j <= width r ->
      before first < before r + j <= before (rows + 1) /\ f (before r + j) = truth r j).
  { induction first as [first past | first within IH] using (range_ind rows); intros inside.
    - replace first with (rows + 1) by lia. split; [lia |]. exists (fun _ => false). lia.
    - destruct IH as (ordered & f & later); [lia |]. pose proof (adjoining first). split; [lia |].
      exists (fun v => if v <=? before (first + 1) then truth first (v - before first) else f v).
      intros r j row column. destruct (Z.eq_dec r first) as [-> | other].
      + replace (_ <=? _) with true by lia. split; [| f_equal]; lia.
      + destruct (later r j); [lia .. |]. replace (_ <=? _) with false by lia. lia. }
  destruct (numbering 1) as (_ & f & numbered); [lia |]. apply (feasible_by_numbers _ f). intros a same.
  apply holds. intros r j row column. destruct (numbered r j row column). rewrite same; lia.
Qed.

(** How many variables come before row [r], if each row [r] has [top - r]. *)
Definition triangle (top r : Z) : Z := (r - 1) * top - Z.div2 (r * (r - 1)).

Lemma triangle_next top r : triangle top (r + 1) = triangle top r + (top - r).
Proof.
  unfold triangle. rewrite !Z.div2_div. replace ((r + 1) * (r + 1 - 1)) with (r * (r - 1) + r * 2) by ring.
  rewrite Z.div_add; lia.
Qed.

(** * Grids: a variable for "[row] has the color, or lies in the bin, [column]" *)

Definition cell (columns row column : Z) : Z := (row - 1) * columns + column.
Definition row_cells (columns row : Z) : list Z := tabulate 1 columns (cell columns row).
Definition column_cells (rows columns column : Z) : list Z := tabulate 1 rows (fun row => cell columns row column).
Definition each_row (rows columns : Z) (kind : list Z -> rule) : loop rule :=
  For 1 rows (fun row => Yield (kind (row_cells columns row))).

Definition pictures (rows columns : Z) (choice : Z -> Z) (a : assignment) : Prop :=
  forall row column, 1 <= row <= rows -> 1 <= column <= columns ->
    is_true a (cell columns row column) = (choice row =? column).

Lemma feasible_by_grid rows columns choice rules tallies : 0 <= columns ->
  (forall a, pictures rows columns choice a ->
     always (obeys a) rules /\ forall t, In t tallies -> meets (rows * columns) a t) ->
  feasible {| variables := rows * columns; rules := rules; tallies := tallies |}.
Proof.
  intros some_columns holds.
  apply (feasible_by_numbers _ (fun v => choice ((v - 1) / columns + 1) =? (v - 1) mod columns + 1)).
  intros a same. apply holds. intros row column ? ?. unfold cell. rewrite same by (cbn; nia).
  rewrite <- (Z.div_unique_pos _ columns (row - 1) (column - 1)), <- (Z.mod_unique_pos _ columns (row - 1) (column - 1))
    by lia.
  now rewrite !Z.sub_add.
Qed.

Lemma cell_inside rows columns row column :
  1 <= row <= rows -> 1 <= column <= columns -> 1 <= cell columns row column <= rows * columns.
Proof. unfold cell. nia. Qed.

Lemma trues_tabulate a n f : trues a (tabulate 1 n f) = count n (fun i => is_true a (f i)).
Proof. unfold trues. now rewrite tabulate_spec, sum_map. Qed.

Lemma in_tabulate {A} (x : A) first last f : In x (tabulate first last f) <-> exists i, f i = x /\ first <= i <= last.
Proof. rewrite tabulate_spec, in_map_iff. now setoid_rewrite in_range. Qed.

Section Grid.
  Context {rows columns : Z} {choice : Z -> Z} {a : assignment} (picture : pictures rows columns choice a).

  Lemma some_of_each_row : maps choice rows columns -> always (obeys a) (each_row rows columns SomeOf).
  Proof.
    intros total. apply always_for. intros row inside. apply always_yield. exists (cell columns row (choice row)).
    split; [apply in_tabulate; eauto | rewrite picture by auto; lia].
  Qed.

  Lemma one_of_each_row : maps choice rows columns -> always (obeys a) (each_row rows columns ExactlyOne).
  Proof.
    intros total. apply always_for. intros row inside. apply always_yield. cbn [obeys]. unfold row_cells.
    rewrite trues_tabulate. apply (count_one _ _ (choice row)); [auto |]. intros. rewrite picture by assumption. lia.
  Qed.

  Lemma trues_column column : 1 <= column <= columns ->
    trues a (column_cells rows columns column) = count rows (fun row => choice row =? column).
  Proof. intros. unfold column_cells. rewrite trues_tabulate. apply count_ext. auto. Qed.

  Lemma not_all_in_column some column : 1 <= column <= columns -> (forall row, In row some -> 1 <= row <= rows) ->
    ~ (forall row, In row some -> choice row = column) ->
    obeys a (NotAll (mapped (fun row => cell columns row column) some)).
  Proof.
    intros ? inside mixed all_true. apply mixed. intros row member. rewrite mapped_spec in all_true.
    apply Z.eqb_eq. rewrite <- picture by auto. apply all_true, (in_map (fun row => cell columns row column)), member.
  Qed.
End Grid.

(** * Witnesses *)

Definition check_maps (f : Z -> Z) (n k : Z) : bool := all_in 1 n (fun i => (1 <=? f i) && (f i <=? k))%bool.

Lemma check_maps_sound f n k : check_maps f n k = true -> maps f n k.
Proof. unfold check_maps. rewrite all_in_true. intros checked i inside%checked. lia. Qed.

Global Opaque check_maps.
