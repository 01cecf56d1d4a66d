(** Resolution asymmetric tautologies. *)
From Coq Require Import Bool List PArith Lia FMapPositive.
From Proofseal Require Import Spec Clausal.Table Clausal.Row Clausal.Propagation Clausal.Index.
Import ListNotations.

(** The hints of each candidate. One that has none is tried without. *)
Definition groups := PositiveMap.t (list slot).

Definition gather (given : list (slot * list slot)) : groups :=
  fold_left (fun found group => PositiveMap.add (fst group) (snd group) found) given (PositiveMap.empty _).

Definition without (l : literal) (r : row) : clause := sift (fun k => negb (same_literal k l)) (unpack r) [].

(** Refutes each candidate less the literal [lost], on top of what is marked [shared]. *)
Fixpoint resolve_all (shared : stamp) (clauses : table row) (lost : literal) (hints : groups)
    (candidates : list slot) (m : marks) (now : stamp) : option (marks * stamp) :=
  match candidates with
  | [] => Some (m, now)
  | s :: rest =>
      let own := Pos.succ now in
      let own_hints := match PositiveMap.find s hints with Some found => found | None => [] end in
      match refute shared own clauses m (without lost (get clauses s)) own_hints with
      | Conflict after => resolve_all shared clauses lost hints rest after own
      | Open _ => None
      end
  end.

Definition survives (a : assignment) (lost : literal) (r : row) : Prop :=
  exists l, member l r /\ l <> lost /\ holds a l = true.

Lemma resolve_all_sound shared clauses lost hints candidates : forall m now after later,
  resolve_all shared clauses lost hints candidates m now = Some (after, later) ->
  bounded m now -> (shared <= now)%positive ->
  bounded after later /\
  forall a, satisfies_all a clauses -> agrees a m shared -> forall s, In s candidates -> survives a lost (get clauses s).
Proof.
  induction candidates as [| s rest IH]; cbn; intros m now after later accepted bound earlier.
  { injection accepted as <- <-. easy. }
  set (c := without _ _) in accepted. set (own_hints := match PositiveMap.find s hints with Some _ => _ | _ => _ end) in accepted.
  pose proof (refute_bounded shared now clauses m c own_hints bound) as still_bound.
  pose proof (refute_only_adds shared (Pos.succ now) clauses c own_hints m) as adds.
  pose proof (fun a model all_false => refute_sound shared (Pos.succ now) clauses a model c own_hints all_false m) as sound.
  destruct (refute _ _ _ _ _ _) as [next |]; [cbn in * | easy].
  apply IH in accepted as [finally others]; [| easy | lia]. split; [easy |].
  intros a model agreement j [<- | later_candidate].
  - destruct (satisfied_or_falsified a c) as [(l & [inside%in_unpack kept]%in_sift & true_l) | all_false].
    + exists l. now destruct (same_literal_spec l lost).
    + destruct (sound a model all_false). split; auto using fresh_agrees.
  - apply others; auto. intros l marked. apply agreement. destruct (adds (key l)); [congruence | lia].
Qed.

Definition make_true (a : assignment) (l : literal) : assignment :=
  fun v => match l with
           | Plain w => if Pos.eqb v w then true else a v
           | Negated w => if Pos.eqb v w then false else a v
           end.

Lemma make_true_holds a l : holds (make_true a l) l = true.
Proof. destruct l; cbn; now rewrite Pos.eqb_refl. Qed.

Lemma make_true_keeps a l k : k <> negate l -> holds a k = true -> holds (make_true a l) k = true.
Proof. destruct l as [w | w], k as [v | v]; cbn; destruct (Pos.eqb_spec v w); subst; auto; congruence. Qed.

(** Making the pivot true harms only the clauses that depend on its negation, and each has another true literal. *)
Lemma flip_pivot a clauses pivot :
  satisfies_all a clauses ->
  (forall s, depends_on (negate pivot) (get clauses s) = true -> survives a (negate pivot) (get clauses s)) ->
  satisfies_all (make_true a pivot) clauses.
Proof.
  intros model candidates s. specialize (candidates s). rewrite depends_on_spec, negate_negate in candidates.
  destruct (has_spec pivot (get clauses s)). { exists pivot. auto using make_true_holds. }
  destruct (model s) as (l & inside & true_l). destruct (same_literal_spec l (negate pivot)) as [-> | other].
  - destruct candidates as (k & ? & ? & ?); [easy |]. exists k. auto using make_true_keeps.
  - exists l. auto using make_true_keeps.
Qed.
