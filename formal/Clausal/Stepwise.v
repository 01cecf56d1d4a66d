(** [derive] of Checker.v as a task. A step can cite one long clause any number of times, so it may take far longer than
    a pass over the formula. The work of a piece is the cells of the row that it reads. *)
From Coq Require Import Bool List NArith.
From Proofseal Require Import Spec Task.
From Proofseal.Clausal Require Import Table Row Propagation Index Rat Checker.
Import ListNotations.

Fixpoint cells (r : row) (so_far : N) : N :=
  match r with Row4 _ _ _ _ rest => cells rest (N.succ so_far) | _ => N.succ so_far end.

Section Step.
(** With [short], each list of hints is followed in one piece, which is faster. *)
Variables (short : bool) (shared : stamp) (stored : table row).

Fixpoint propagate_slowly (own : stamp) (hints : list slot) (so_far : outcome) : task outcome :=
  match hints, so_far with
  | hint :: rest, Open m =>
      More (cells (get stored hint) 0) (fun _ => propagate_slowly own rest (propagate shared own stored m [hint]))
  | _, _ => Done so_far
  end.

Definition refute_slowly (own : stamp) (m : marks) (c : clause) (hints : list slot) : task outcome :=
  if short then Done (refute shared own stored m c hints)
  else propagate_slowly own hints (refute shared own stored m c []).

Fixpoint dependants_slowly (l : literal) (listed kept : list slot) : task (list slot) :=
  match listed with
  | [] => Done kept
  | s :: rest =>
      let r := get stored s in
      More (cells r 0) (fun _ => dependants_slowly l rest (if depends_on l r then s :: kept else kept))
  end.

Fixpoint resolve_slowly (lost : literal) (hints : groups) (candidates : list slot) (m : marks) (now : stamp)
    : task (option (marks * stamp)) :=
  match candidates with
  | [] => Done (Some (m, now))
  | s :: rest =>
      let own := Pos.succ now in
      let own_hints := match FMapPositive.PositiveMap.find s hints with Some found => found | None => [] end in
      let r := get stored s in
      More (4 * cells r 0 + fold_left (fun work hint => cells (get stored hint) work) own_hints 0)%N (fun _ =>
        let* refutation := refute_slowly own m (without lost r) own_hints in
        match refutation with Conflict after => resolve_slowly lost hints rest after own | Open _ => Done None end)
  end.

Lemma result_propagate own hints : forall m,
  result (propagate_slowly own hints (Open m)) = propagate shared own stored m hints.
Proof.
  induction hints as [| hint rest IH]; intros m; cbn; [reflexivity |].
  destruct (scan _ _ _ _ _); auto. now destruct rest.
Qed.

Lemma result_refute own c hints m : result (refute_slowly own m c hints) = refute shared own stored m c hints.
Proof.
  unfold refute_slowly. destruct short; [reflexivity |].
  revert m. induction c as [| l rest IH]; intros m; cbn [refute]; [apply result_propagate |].
  destruct (is_false _ _ _ _); [now destruct hints | apply IH].
Qed.

Lemma result_dependants l listed : forall kept,
  result (dependants_slowly l listed kept) = sift (fun s => depends_on l (get stored s)) listed kept.
Proof. induction listed; cbn; auto. Qed.

Lemma result_resolve lost hints candidates : forall m now,
  result (resolve_slowly lost hints candidates m now) = resolve_all shared stored lost hints candidates m now.
Proof.
  induction candidates as [| s rest IH]; intros; cbn [resolve_slowly resolve_all result]; [reflexivity |].
  rewrite result_bind, result_refute. destruct (refute _ _ _ _ _ _); auto.
Qed.
End Step.

Definition derive_slowly (short : bool) (st : state) (target : slot) (c : clause) (hints : list slot)
    (given : list (slot * list slot)) : task (option state) :=
  let shared := Pos.succ (now st) in
  let adding kept ix m stamp :=
    Done (Some (store (Build_state kept (clauses st) (last_slot st) ix m stamp (refuted st)) target (pack c))) in
  let* refutation := refute_slowly short shared (clauses st) shared (marked st) c hints in
  match refutation, c with
  | Conflict m, _ => adding (originals st) (occurrences st) m shared
  | Open _, [] => Done None
  | Open m, pivot :: _ =>
      let lost := negate pivot in
      let ix := match occurrences st with Some ix => ix | None => build (clauses st) (last_slot st) end in
      let* candidates := dependants_slowly (clauses st) lost (get ix (key lost)) [] in
      let* resolved := resolve_slowly short shared (clauses st) lost (gather given) candidates m shared in
      match resolved with
      | Some (m, stamp) => adding (constant vacant) (Some (set ix (key lost) candidates)) m stamp
      | None => Done None
      end
  end.

Theorem result_derive short st target c hints given :
  result (derive_slowly short st target c hints given) = take_step st (Derive target c hints given).
Proof.
  unfold derive_slowly, take_step, derive, dependants. rewrite result_bind, result_refute.
  destruct (refute _ _ _ _ _ _); [reflexivity |]. destruct c; [reflexivity |].
  rewrite !result_bind, result_dependants, result_resolve. now destruct (resolve_all _ _ _ _ _ _ _) as [[] |].
Qed.
