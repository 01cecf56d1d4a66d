(** The clausal checker that an exported file computes with: a step function on a state, sound for any steps whatever. *)
From Coq Require Import Bool List PArith FMapPositive MSetPositive.
From Proofseal Require Import Spec Clausal.Row Clausal.Propagation Clausal.Database Clausal.Redundancy.
Import ListNotations.

Inductive step :=
(** Stores a clause that follows by unit propagation, or else is redundant by the witness. *)
| Derive (target : slot) (c : clause) (hints : list slot) (w : witness) (goal_hints : groups)
| Delete (target : slot)
(** GRIT's original: stores the formula's clause of this number. *)
| Recall (target : slot) (number : positive).

Record state := State {
  (** The formula, until a witness makes it unsafe to bring its clauses back. *)
  originals : clauses;
  stored : database;
  refuted : bool;
}.

Definition store (st : state) (target : slot) (c : clause) : state :=
  State (originals st) (insert (stored st) target c) (match c with [] => true | _ => refuted st end).

Definition take_step (st : state) (s : step) : option state :=
  match s with
  | Derive target c hints w goal_hints =>
      match refute (live (stored st)) PositiveSet.empty c hints with
      | Conflict => Some (store st target c)
      | Open shared =>
          if redundant (stored st) shared w goal_hints target c
          then Some (store (State (PositiveMap.empty _) (stored st) (refuted st)) target c)
          else None
      end
  | Delete target => Some (State (originals st) (delete (stored st) target) (refuted st))
  | Recall target number => option_map (store st target) (PositiveMap.find number (originals st))
  end.

Fixpoint load (st : state) (number : positive) (f : cnf) : state :=
  match f with
  | [] => State (live (stored st)) (stored st) (refuted st)
  | c :: rest => load (store st number c) (Pos.succ number) rest
  end.

(** The formula's clauses take the slots 1, 2, ... *)
Definition start (f : cnf) : state := load (State (PositiveMap.empty _) no_clauses false) 1%positive f.

Fixpoint ends_in (test : state -> bool) (st : state) (steps : list step) : bool :=
  match steps with
  | [] => test st
  | s :: rest => match take_step st s with Some next => ends_in test next rest | None => false end
  end.

Definition refutes (f : cnf) (steps : list step) : bool := ends_in refuted (start f) steps.

(** Each clause of [output] follows by unit propagation, along the hints that stand in its place. *)
Fixpoint all_follow (output : cnf) (hints : list (list slot)) (st : state) : bool :=
  match output with
  | [] => true
  | c :: rest => if follows (live (stored st)) PositiveSet.empty c (hd [] hints) then all_follow rest (tl hints) st else false
  end.

Definition derives (f : cnf) (steps : list step) (output : cnf) (hints : list (list slot)) : bool :=
  ends_in (all_follow output hints) (start f) steps.

(** If the formula has a model, every state that is reached is sound for some [a]. *)
Record sound (a : assignment) (st : state) : Prop := {
  originals_hold : satisfies_all a (originals st);
  clauses_hold : satisfies_all a (live (stored st));
  index_complete : indexed (stored st);
  not_refuted : refuted st = false;
}.

Lemma store_sound a st target c : sound a st -> satisfies_clause a c -> sound a (store st target c).
Proof.
  intros [] true_c. split; cbn; auto using satisfies_add, satisfies_delete, indexed_insert.
  destruct c; [now destruct true_c | easy].
Qed.

Lemma take_step_sound a st s next : sound a st -> take_step st s = Some next -> exists b, sound b next.
Proof.
  intros before. pose proof before as [formula model complete open].
  destruct s as [target c hints w goal_hints | target | target number]; cbn.
  - pose proof (refute_sound a _ model c hints _ (agrees_empty a)) as cases. destruct (refute _ _ _ _) as [| shared].
    { intros [= <-]. exists a. apply store_sound; tauto. }
    destruct (redundant _ _ _ _ _ _) eqn:accepted; intros [= <-].
    assert (exists b, satisfies_all b (live (stored st)) /\ satisfies_clause b c) as (b & ? & ?)
      by (destruct cases; eauto using redundant_sound).
    exists b. apply store_sound; [split; cbn; auto using satisfies_empty | easy].
  - intros [= <-]. exists a. split; cbn; auto using satisfies_delete, indexed_delete.
  - destruct (PositiveMap.find _ _) as [c |] eqn:found; intros [= <-]. exists a. eauto using store_sound.
Qed.

Lemma start_sound a f : satisfies_cnf a f -> sound a (start f).
Proof.
  unfold start. set (st := State _ _ _).
  assert (before : sound a st) by (split; cbn; auto using satisfies_empty, indexed_no_clauses).
  clearbody st. generalize 1%positive. revert st before. induction f as [| c f IH]; cbn [load]; intros st before number.
  - now destruct before.
  - intros []%satisfies_cons. auto using store_sound.
Qed.

Lemma ends_in_sound test f steps :
  ends_in test (start f) steps = true -> satisfiable f -> exists b last, sound b last /\ test last = true.
Proof.
  intros accepted [a model%start_sound]. revert a model accepted. generalize (start f).
  induction steps as [| s steps IH]; cbn; intros st a before; [eauto |].
  destruct (take_step st s) as [next |] eqn:taken; [| easy].
  destruct (take_step_sound a st s next before taken) as [b after]. now apply (IH next b).
Qed.

Theorem refutes_sound f steps : refutes f steps = true -> ~ satisfiable f.
Proof. intros accepted (b & last & [] & ?)%(ends_in_sound _ _ _ accepted). congruence. Qed.

Theorem derives_sound f steps output hints : derives f steps output hints = true -> satisfiable f -> satisfiable output.
Proof.
  intros accepted (b & last & [] & all)%(ends_in_sound _ _ _ accepted). exists b. clear accepted. revert hints all.
  induction output as [| c output IH]; cbn; intros hints; [easy |].
  destruct (follows _ _ _ _) eqn:first; [| easy]. intros others. apply satisfies_cons.
  eauto using follows_sound, agrees_empty.
Qed.
