(** What an exported clausal certificate calls. It decodes what src/export/coq/clausal-transcript.ts writes,
    and that decoding is not trusted. *)
From Coq Require Import List PArith.
From Proofseal Require Import Spec.
From Proofseal.Clausal Require Dimacs Checker Model Cubes.
Import ListNotations.

Definition push {A} (x : A) (lists : list (list A)) : list (list A) := (x :: hd [] lists) :: tl lists.

(** The number 1 ends a segment. Any other is twice an integer's size, plus one if that is negative. *)
Fixpoint segments (numbers : list positive) : list (list literal) :=
  match numbers with
  | [] => []
  | xH :: rest => [] :: segments rest
  | xO v :: rest => push (Plain v) (segments rest)
  | xI v :: rest => push (Negated v) (segments rest)
  end.

Fixpoint grouped (hints : list literal) : list positive * list (positive * list positive) :=
  match hints with
  | [] => ([], [])
  | Plain s :: rest => let (own, groups) := grouped rest in (s :: own, groups)
  | Negated s :: rest => let (own, groups) := grouped rest in ([], (s, own) :: groups)
  end.

(** An empty segment, where a step could begin, ends a proof. *)
Fixpoint proofs (parts : list (list literal)) : list (list Checker.step) :=
  match parts with
  | (Plain target :: c) :: hints :: rest =>
      let (shared, groups) := grouped hints in push (Checker.Derive target c shared groups) (proofs rest)
  | [Negated target] :: rest => push (Checker.Delete target) (proofs rest)
  | [Negated target; Plain number] :: rest => push (Checker.Recall target number) (proofs rest)
  | [] :: rest => [] :: proofs rest
  | _ => []
  end.

Definition on_text (check : list Row.row -> bool) (t : text) : bool :=
  match Dimacs.read [t] with Some rows => check rows | None => false end.

Lemma on_text_sound check t (P : cnf -> Prop) :
  (forall rows f, Row.represents rows f -> check rows = true -> P f) ->
  on_text check t = true -> exists f, dimacs t = Some f /\ P f.
Proof.
  unfold on_text. intros sound. destruct (Dimacs.read [t]) as [rows |] eqn:parsed; [| easy].
  apply Dimacs.read_sound in parsed as (f & meant & same_models). cbn [concat] in meant. rewrite app_nil_r in meant. eauto.
Qed.

Theorem by_refutation t proof :
  on_text (fun rows => Checker.refutes rows (hd [] (proofs (segments proof)))) t = true -> true_of_dimacs t Unsatisfiable.
Proof. apply on_text_sound. intros rows f. apply Checker.refutes_sound. Qed.

Theorem by_model t model :
  on_text (fun rows => Model.satisfies rows (concat (segments model))) t = true -> true_of_dimacs t Satisfiable.
Proof. apply on_text_sound. intros rows f. apply Model.satisfies_sound. Qed.

(** The cover's proof comes first, then that of each cube's leaf. *)
Theorem by_cubes t units_first cubes refutations :
  on_text (fun rows => let all := proofs (segments refutations) in
                       Cubes.conquers rows units_first (combine (segments cubes) (tl all)) (hd [] all)) t = true ->
  true_of_dimacs t Unsatisfiable.
Proof. apply on_text_sound. intros rows f. apply Cubes.conquers_sound. Qed.

(** * The same claims, of a formula that has a name *)

Definition formula_of (t : text) : cnf := match dimacs t with Some f => f | None => [] end.

Lemma well_formed {t c} : true_of_dimacs t c -> dimacs t = Some (formula_of t).
Proof. unfold formula_of. now intros (f & -> & _). Qed.

Lemma of_formula {t c} : true_of_dimacs t c -> is_right (fun a => satisfies_cnf a (formula_of t)) no_objective c.
Proof. unfold formula_of. now intros (f & -> & right). Qed.
