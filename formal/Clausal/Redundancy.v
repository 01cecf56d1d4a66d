(** One rule for RAT, PR and SR, with hints: [isHintedRedundant] of src/trusted/clausal/rules.ts. *)
From Coq Require Import Bool List PArith FMapPositive MSetPositive.
From Proofseal Require Import Spec Clausal.Row Clausal.Propagation Clausal.Database.
Import ListNotations.

Inductive image := Value (b : bool) | Literal (l : literal).

(** The image of each variable that is not left alone. *)
Definition witness := PositiveMap.t image.

Definition opposite (i : image) : image := match i with Value b => Value (negb b) | Literal l => Literal (negate l) end.

Definition send (l : literal) (i : image) (w : witness) : witness :=
  match l with Plain v => PositiveMap.add v i w | Negated v => PositiveMap.add v (opposite i) w end.

Definition image_of (w : witness) (l : literal) : image :=
  match l with
  | Plain v => match PositiveMap.find v w with Some i => i | None => Literal l end
  | Negated v => match PositiveMap.find v w with Some i => opposite i | None => Literal l end
  end.

(** The clause under the witness, without its false literals. [None] if it has a true one. *)
Fixpoint reduce (w : witness) (c : clause) : option clause :=
  match c with
  | [] => Some []
  | l :: rest =>
      match image_of w l with
      | Value true => None
      | Value false => reduce w rest
      | Literal k => option_map (cons k) (reduce w rest)
      end
  end.

(** The literals that the witness maps to anything but true. *)
Definition endangered (w : witness) : list literal :=
  flat_map (fun '(v, i) => match i with Value true => [Negated v] | Value false => [Plain v] | _ => [Plain v; Negated v] end)
           (PositiveMap.elements w).

Definition goals (db : database) (w : witness) : PositiveSet.t :=
  fold_right (fun l => PositiveSet.union (occurrences (listed db) l)) PositiveSet.empty (endangered w).

(** The hints of each goal, by its slot. A goal that has none is tried without. *)
Definition groups := PositiveMap.t (list slot).

Definition shown (db : database) (shared : falsified) (w : witness) (hints : groups) (s : slot) (c : clause) : bool :=
  match reduce w c with
  | None => true
  | Some goal => follows (live db) shared goal (match PositiveMap.find s hints with Some own => own | None => [] end)
  end.

(** [shared] is what follows from the negation of [c]. The group for [c] itself is that of its slot, [target]. *)
Definition redundant (db : database) (shared : falsified) (w : witness) (hints : groups) (target : slot) (c : clause) : bool :=
  shown db shared w hints target c
  && PositiveSet.for_all
       (fun s => match PositiveMap.find s (live db) with Some d => shown db shared w hints s d | None => true end)
       (goals db w).

Definition is_true_in (a : assignment) (i : image) : bool := match i with Value b => b | Literal l => holds a l end.

Definition composed (a : assignment) (w : witness) : assignment := fun v => is_true_in a (image_of w (Plain v)).

Lemma holds_composed a w l : holds (composed a w) l = is_true_in a (image_of w l).
Proof.
  destruct l as [v | v]; [easy |]. unfold holds, composed, image_of.
  destruct (PositiveMap.find v w) as [[b | k] |]; cbn; now rewrite ?holds_negate.
Qed.

Lemma reduce_sound a w c :
  (forall goal, reduce w c = Some goal -> satisfies_clause a goal) -> satisfies_clause (composed a w) c.
Proof.
  induction c as [| l c IH]; cbn [reduce]; intros reduced; [now destruct (reduced []) |].
  destruct (holds (composed a w) l) eqn:value; [exists l; cbn; auto |]. rewrite holds_composed in value.
  destruct IH as (k & ? & ?); [| exists k; cbn; auto]. intros goal rest. rewrite rest in reduced.
  destruct (image_of w l) as [[|] | k]; cbn in value; [easy | auto |].
  destruct (reduced _ eq_refl) as (j & [<- | ?] & ?); [congruence | now exists j].
Qed.

Lemma endangered_complete a w l : holds a l = true -> holds (composed a w) l = true \/ In l (endangered w).
Proof.
  intros true_l. rewrite holds_composed. unfold endangered. rewrite in_flat_map.
  destruct l as [v | v]; cbn [image_of]; (destruct (PositiveMap.find v w) as [i |] eqn:found; [| now left]).
  all: apply PositiveMap.elements_correct in found; destruct i as [[|] | k]; auto.
  all: right; eexists; (split; [exact found | cbn; auto]).
Qed.

Lemma goals_complete db w s l :
  In l (endangered w) -> PositiveSet.In s (occurrences (listed db) l) -> PositiveSet.In s (goals db w).
Proof.
  unfold goals. induction (endangered w) as [| k others IH]; [easy |]. cbn [fold_right].
  rewrite PositiveSet.union_spec. intros [-> | later]; auto.
Qed.

(** A model that falsifies the lemma satisfies each goal, so composed with the witness it satisfies the lemma and every
    clause that is a goal. In any other clause its true literal stays true. *)
Lemma redundant_sound a db shared w hints target c :
  indexed db -> satisfies_all a (live db) -> agrees a shared -> redundant db shared w hints target c = true ->
  satisfies_all (composed a w) (live db) /\ satisfies_clause (composed a w) c.
Proof.
  intros complete model agreement [own others]%andb_true_iff.
  assert (shown_sound : forall s d, shown db shared w hints s d = true -> satisfies_clause (composed a w) d).
  { unfold shown. intros s d accepted. apply reduce_sound. intros goal reduced. rewrite reduced in accepted.
    eauto using follows_sound. }
  split; [| eauto]. intros s d found. destruct (model s d found) as (l & inside & true_l).
  destruct (endangered_complete a w l true_l) as [| at_risk]; [now exists l |].
  apply PositiveSet.for_all_spec in others; [| intros x y equal; now rewrite (equal : x = y)].
  specialize (others s (goals_complete db w s l at_risk (complete s d l found inside))).
  cbn in others. rewrite found in others. eauto.
Qed.
