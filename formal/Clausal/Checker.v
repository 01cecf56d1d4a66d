(** The clausal checker: a step function on a state, sound for any steps whatever. *)
From Coq Require Import Bool List PArith Lia.
From Proofseal Require Import Spec Clausal.Table Clausal.Row Clausal.Propagation Clausal.Index Clausal.Rat.
Import ListNotations.

Inductive step :=
(** Stores a clause that follows by unit propagation, or else is a RAT on its first literal. *)
| Derive (target : slot) (c : clause) (hints : list slot) (candidates : list (slot * list slot))
| Delete (target : slot)
(** GRIT's original: stores the formula's clause of this number. *)
| Recall (target : slot) (number : positive)
(** Frees the index, with all that deletions left in it. The next RAT step builds it again. *)
| Unindex.

Record state := {
  (** The formula, until a RAT step makes it unsafe to bring its clauses back. *)
  originals : table row;
  clauses : table row;
  last_slot : slot;
  occurrences : option index;
  marked : marks;
  now : stamp;
  refuted : bool;
}.

Definition store (st : state) (target : slot) (r : row) : state :=
  {| originals := originals st;
     clauses := set (clauses st) target r;
     last_slot := if Pos.leb target (last_slot st) then last_slot st else target;
     occurrences := match occurrences st with Some ix => Some (enter ix target (unpack r)) | None => None end;
     marked := marked st;
     now := now st;
     refuted := match r with Row0 => true | _ => refuted st end |}.

Definition derive (st : state) (target : slot) (c : clause) (hints : list slot) (given : list (slot * list slot))
    : option state :=
  let shared := Pos.succ (now st) in
  match refute shared shared (clauses st) (marked st) c hints, c with
  | Conflict m, _ =>
      Some (store (Build_state (originals st) (clauses st) (last_slot st) (occurrences st) m shared (refuted st))
                  target (pack c))
  | Open _, [] => None
  | Open m, pivot :: _ =>
      let lost := negate pivot in
      let ix := match occurrences st with Some ix => ix | None => build (clauses st) (last_slot st) end in
      let candidates := dependants ix (clauses st) lost in
      match resolve_all shared (clauses st) lost (gather given) candidates m shared with
      | Some (m, later) =>
          let pruned := Some (set ix (key lost) candidates) in
          Some (store (Build_state (constant vacant) (clauses st) (last_slot st) pruned m later (refuted st))
                      target (pack c))
      | None => None
      end
  end.

Definition take_step (st : state) (s : step) : option state :=
  match s with
  | Derive target c hints given => derive st target c hints given
  | Delete target =>
      Some (Build_state (originals st) (set (clauses st) target vacant) (last_slot st) (occurrences st)
                        (marked st) (now st) (refuted st))
  | Recall target number => Some (store st target (get (originals st) number))
  | Unindex => Some (Build_state (originals st) (clauses st) (last_slot st) None (marked st) (now st) (refuted st))
  end.

Fixpoint load (st : state) (number : positive) (rows : list row) : state :=
  match rows with
  | [] => st
  | r :: rest =>
      let known := Build_state (set (originals st) number r) (clauses st) (last_slot st) (occurrences st)
                               (marked st) (now st) (refuted st) in
      load (store known number r) (Pos.succ number) rest
  end.

(** The formula's clauses take the slots 1, 2, ... *)
Definition start (rows : list row) : state :=
  load (Build_state (constant vacant) (constant vacant) 1 None (constant 1) 1 false)%positive 1%positive rows.

Fixpoint refutes_from (st : state) (steps : list step) : bool :=
  match steps with
  | [] => refuted st
  | s :: rest => match take_step st s with Some next => refutes_from next rest | None => false end
  end.

Definition refutes (rows : list row) (steps : list step) : bool := refutes_from (start rows) steps.

(** Under the assumption that the formula has a model, every state that is reached is sound for some [a]. *)
Record sound (a : assignment) (st : state) : Prop := {
  originals_hold : satisfies_all a (originals st);
  clauses_hold : satisfies_all a (clauses st);
  slots_end : vacant_above (last_slot st) (clauses st);
  index_complete : match occurrences st with Some ix => complete ix (clauses st) | None => True end;
  marks_bounded : bounded (marked st) (now st);
  not_refuted : refuted st = false;
}.

Lemma satisfies_set a t s r : satisfies_all a t -> satisfies_row a r -> satisfies_all a (set t s r).
Proof. intros all one j. rewrite get_set. now destruct (Pos.eqb j s). Qed.

Lemma satisfies_nothing a : satisfies_all a (constant vacant).
Proof. intros s. rewrite get_constant. apply satisfies_vacant. Qed.

Lemma store_sound a st target r : sound a st -> satisfies_row a r -> sound a (store st target r).
Proof.
  intros [] true_r. split; cbn; auto using satisfies_set.
  - intros s high. rewrite get_set.
    destruct (Pos.leb_spec target (last_slot st)), (Pos.eqb_spec s target); try lia; apply slots_end0; lia.
  - destruct (occurrences st); auto using enter_complete.
  - destruct r; auto. now destruct true_r.
Qed.

(** A model that falsifies a RUP clause would meet a conflict. One that falsifies a RAT is mended at the pivot. *)
Lemma derive_sound a st target c hints given next :
  sound a st -> derive st target c hints given = Some next -> exists b, sound b next.
Proof.
  intros [] accepted. unfold derive in accepted. set (shared := Pos.succ (now st)) in accepted.
  pose proof (refute_bounded shared _ (clauses st) _ c hints marks_bounded0) as bound. fold shared in bound.
  pose proof (fresh_agrees a _ _ marks_bounded0) as clean.
  pose proof (fun all_false => refute_sound shared shared _ a clauses_hold0 c hints all_false _ (conj clean clean)) as rup.
  pose proof (satisfied_or_falsified a c) as cases. rewrite <- satisfies_pack in cases.
  destruct (refute _ _ _ _ _ _) as [m | m]; cbn in bound.
  { injection accepted as <-. exists a. apply store_sound; [now split | tauto]. }
  destruct c as [| pivot others]; [easy |].
  set (ix := match occurrences st with Some ix => ix | None => _ end) in accepted.
  assert (listed : complete ix (clauses st)) by (subst ix; destruct (occurrences st); auto using build_complete).
  destruct (resolve_all _ _ _ _ _ _ _) as [[after later] |] eqn:resolved; [| easy].
  apply resolve_all_sound in resolved as [still_bound survivors]; [| easy | reflexivity].
  assert (exists b, satisfies_all b (clauses st) /\ satisfies_row b (pack (pivot :: others))) as (b & ? & ?).
  { destruct cases as [| [agreement _]%rup]; [now exists a |]. exists (make_true a pivot). split.
    - apply flip_pivot; auto using dependants_complete.
    - apply satisfies_pack. exists pivot. cbn [In]. auto using make_true_holds. }
  injection accepted as <-. exists b. apply store_sound; [| easy].
  split; cbn; auto using satisfies_nothing, prune_complete.
Qed.

Lemma take_step_sound a st s next : sound a st -> take_step st s = Some next -> exists b, sound b next.
Proof.
  intros before. destruct s; cbn; [now apply (derive_sound a) | intros [= <-]; exists a ..].
  - destruct before. split; cbn; auto using satisfies_set, satisfies_vacant.
    + intros s high. rewrite get_set. destruct (Pos.eqb s target); auto.
    + destruct (occurrences st); auto using vacate_complete.
  - apply store_sound; [easy | apply before].
  - now destruct before.
Qed.

Lemma start_sound a rows : satisfies_rows a rows -> sound a (start rows).
Proof.
  intros model. unfold start. set (st := Build_state _ _ _ _ _ _ _).
  assert (before : sound a st).
  { split; cbn; auto using satisfies_nothing; intros k; now rewrite get_constant. }
  clearbody st. generalize 1%positive. revert st before.
  induction model as [| r rows true_r _ IH]; cbn; intros st before number; [easy |].
  apply IH, store_sound; [| easy]. destruct before. split; cbn; auto using satisfies_set.
Qed.

Lemma refutes_no_model rows steps a : refutes rows steps = true -> ~ satisfies_rows a rows.
Proof.
  intros accepted model%start_sound. unfold refutes in accepted. revert a model accepted. generalize (start rows).
  induction steps as [| s steps IH]; cbn; intros st a before.
  - now rewrite (not_refuted a st before).
  - destruct (take_step st s) as [next |] eqn:taken; [| easy].
    destruct (take_step_sound a st s next before taken) as [b after]. now apply (IH next b).
Qed.

Theorem refutes_sound rows f steps : represents rows f -> refutes rows steps = true -> ~ satisfiable f.
Proof. intros same_models accepted [a model%same_models]. now apply (refutes_no_model rows steps a). Qed.
