(** Dropping the triples that hold a number occurring once changes nothing: that number can take either color. *)
From Coq Require Import List ZArith Lia ZifyBool Bool.
From Proofseal Require Import Problems.Rules Problems.Table Problems.Triples.
Import ListNotations.
Local Open Scope Z_scope.

Definition numbers : triple -> list Z := fun '(a, b, c) => [a; b; c].

Definition occurrences (ts : list triple) : Z -> Z :=
  get 0 (fold (fun t x => put x (get 0 t x + 1) t) (each ts (fun t => each (numbers t) Yield)) blank).

Definition is_shared (occurring : Z -> Z) (t : triple) : bool := forallb (fun x => 1 <? occurring x) (numbers t).

(** Each round but the last drops a triple, so there are enough [rounds] in the triples themselves. *)
Fixpoint drop_loners (rounds ts : list triple) : list triple :=
  match rounds with
  | [] => ts
  | _ :: rounds =>
      let shared := is_shared (occurrences ts) in
      if all (each ts Yield) shared then ts
      else drop_loners rounds (collect (each ts (fun t => when shared t do Yield t)))
  end.

Definition simplified (ts : list triple) : list triple := drop_loners ts ts.

(** The least of the numbers that occur most often, if any occurs. *)
Definition most_frequent (n : Z) (ts : list triple) : Z :=
  let occurring := occurrences ts in
  fold_range 1 n (fun best x => if occurring best <? occurring x then x else best) 1.

Definition mixed (color : Z -> bool) (t : triple) : Prop := forall side, ~ forall x, In x (numbers t) -> color x = side.
Definition splittable (ts : list triple) : Prop := exists color, forall t, In t ts -> mixed color t.

Lemma splittable_fewer ts ts' : incl ts ts' -> splittable ts' -> splittable ts.
Proof. intros fewer [color good]. exists color. auto. Qed.

Lemma kept_spec (keep : triple -> bool) ts : collect (each ts (fun t => when keep t do Yield t)) = filter keep ts.
Proof. rewrite collect_spec. induction ts as [| t rest IH]; cbn; [| rewrite IH; destruct (keep t)]; reflexivity. Qed.

Lemma drop_loners_incl rounds : forall ts, incl (drop_loners rounds ts) ts.
Proof.
  induction rounds as [| round rounds IH]; intros ts; cbn [drop_loners]; [| destruct (all _ _)]; try apply incl_refl.
  rewrite kept_spec. eapply incl_tran; [apply IH | apply incl_filter].
Qed.

Definition times (x : Z) (l : list Z) : Z := sum (fun y => indicator (y =? x)) l.

Lemma times_nonnegative x l : 0 <= times x l.
Proof. apply sum_nonnegative. intros y _. now destruct (y =? x). Qed.

Lemma times_member x l : In x l -> 1 <= times x l.
Proof.
  intros member. apply (sum_member (fun y => indicator (y =? x))) in member; [now rewrite Z.eqb_refl in member |].
  intros y _. now destruct (y =? x).
Qed.

Lemma times_app x l l' : times x (l ++ l') = times x l + times x l'.
Proof. apply sum_app. Qed.

Lemma occurrences_spec ts x : (forall y, In y (flat_map numbers ts) -> 1 <= y) -> 1 <= x ->
  occurrences ts x = times x (flat_map numbers ts).
Proof.
  unfold occurrences. rewrite fold_spec, items_each, (flat_map_ext (fun t => items (each (numbers t) Yield)) numbers)
    by now intros [[a b] c].
  intros positive ?.
  induction (flat_map numbers ts) as [| y rest IH] using rev_ind; [apply get_blank |].
  rewrite fold_left_app, times_app, <- IH by auto with datatypes. cbn [fold_left times sum fold_right].
  rewrite get_put by auto with datatypes. destruct (Z.eqb_spec y x) as [-> | _]; lia.
Qed.

(** The loner takes the color that another number of its triple does not have. *)
Lemma put_back t ts x :
  In x (numbers t) -> times x (flat_map numbers (t :: ts)) <= 1 -> splittable ts -> splittable (t :: ts).
Proof.
  cbn [flat_map]. rewrite times_app. intros member once [color good].
  pose proof (times_member _ _ member). pose proof (times_nonnegative x (flat_map numbers ts)).
  assert (exists y, In y (numbers t) /\ y <> x) as (y & other & differs).
  { destruct t as [[a b] c]. cbn [numbers times sum fold_right] in once.
    destruct (Z.eqb_spec a x), (Z.eqb_spec b x), (c =? x); try lia; cbn; eauto. }
  exists (fun z => if z =? x then negb (color y) else color z). intros u [<- | later] side same.
  - pose proof (same x member) as one. pose proof (same y other) as two.
    rewrite Z.eqb_refl in one. replace (y =? x) with false in two; lia.
  - apply (good u later side). intros z inside. rewrite <- (same z inside).
    destruct (Z.eqb_spec z x) as [-> | _]; [| reflexivity].
    enough (1 <= times x (flat_map numbers ts)) by lia. apply times_member, in_flat_map. eauto.
Qed.

Lemma put_all_back keep ts : forall done,
  (forall t, In t ts -> keep t = false -> exists x, In x (numbers t) /\ times x (flat_map numbers (ts ++ done)) <= 1) ->
  splittable (filter keep ts ++ done) -> splittable (ts ++ done).
Proof.
  induction ts as [| t rest IH]; intros done lonely; [auto |]. cbn [filter]. destruct (keep t) eqn:kept; intros split.
  - apply (splittable_fewer _ (rest ++ t :: done)), IH; [intro; cbn; rewrite !in_app_iff; cbn; tauto | |].
    + intros u ? dropped. destruct (lonely u) as (x & ? & once); auto with datatypes. exists x. split; [assumption |].
      rewrite flat_map_app in *. cbn [flat_map] in *. rewrite !times_app in *. lia.
    + revert split. apply splittable_fewer. intro. cbn. rewrite !in_app_iff. cbn. tauto.
  - destruct (lonely t) as (x & member & once); auto with datatypes. apply (put_back _ _ x member once), IH, split.
    intros u ? dropped. destruct (lonely u) as (y & ? & once'); auto with datatypes. exists y. split; [assumption |].
    cbn [app flat_map] in once'. rewrite times_app in once'. pose proof (times_nonnegative y (numbers t)). lia.
Qed.

Theorem simplified_equivalent ts : (forall t x, In t ts -> In x (numbers t) -> 1 <= x) ->
  splittable (simplified ts) <-> splittable ts.
Proof.
  intros positive. split; [| apply splittable_fewer, drop_loners_incl]. unfold simplified. generalize ts at 1.
  intros rounds. revert ts positive.
  induction rounds as [| round rounds IH]; intros ts positive; cbn [drop_loners]; [auto |].
  destruct (all _ _); [auto |]. rewrite kept_spec. intros split%IH; [| intros ? ? [? _]%filter_In; eauto].
  rewrite <- (app_nil_r ts). apply (put_all_back (is_shared (occurrences ts))); rewrite app_nil_r; [| assumption].
  intros u member dropped.
  assert (exists x, In x (numbers u) /\ occurrences ts x <= 1) as (x & inside & once).
  { destruct u as [[a b] c]. cbn [is_shared numbers forallb In] in *.
    destruct (Z.ltb_spec 1 (occurrences ts a)), (Z.ltb_spec 1 (occurrences ts b)), (Z.ltb_spec 1 (occurrences ts c));
      now eauto 6. }
  exists x. rewrite <- occurrences_spec; eauto. intros y (? & ? & ?)%in_flat_map. eauto.
Qed.

(** Swapping the two colors keeps a coloring good, so any one number may be given the first. *)
Theorem symmetry_break ts fixed :
  splittable ts -> exists color, color fixed = true /\ forall t, In t ts -> mixed color t.
Proof.
  intros [color good]. exists (fun x => eqb (color x) (color fixed)). split; [apply eqb_reflx |].
  intros t member side same. apply (good t member (eqb side (color fixed))). intros x <-%same.
  now destruct (color x), (color fixed).
Qed.
