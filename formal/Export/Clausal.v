(** What an exported clausal certificate calls. The decoding is not trusted: src/core/export/clausal.ts is its writer. *)
From Coq Require Import List PArith.
From Proofseal Require Import Spec.
From Proofseal.Clausal Require Row Propagation Checker Model Cubes.
Import ListNotations.

Definition formula_of (t : text) : cnf := match dimacs t with Some f => f | None => [] end.
Definition well_formed (t : text) : bool := if dimacs t then true else false.

Lemma formula_of_text t : well_formed t = true -> dimacs t = Some (formula_of t).
Proof. unfold well_formed, formula_of. now destruct (dimacs t). Qed.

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

Definition refutes (f : cnf) (proof : list positive) : bool :=
  Checker.refutes (Row.pack_all f) (hd [] (proofs (segments proof))).

Theorem refutes_sound f proof : refutes f proof = true -> ~ satisfiable f.
Proof. apply Checker.refutes_sound, Row.pack_all_represents. Qed.

Definition satisfies (f : cnf) (model : list positive) : bool := Model.satisfies (Row.pack_all f) (concat (segments model)).

Theorem satisfies_sound f model : satisfies f model = true -> satisfiable f.
Proof. apply Model.satisfies_sound, Row.pack_all_represents. Qed.

(** The cover's proof comes first, then that of each cube's leaf. *)
Definition conquers (f : cnf) (units_first : bool) (cubes refutations : list positive) : bool :=
  let all := proofs (segments refutations) in
  Cubes.conquers (Row.pack_all f) units_first (combine (segments cubes) (tl all)) (hd [] all).

Theorem conquers_sound f units_first cubes refutations :
  conquers f units_first cubes refutations = true -> ~ satisfiable f.
Proof. apply Cubes.conquers_sound, Row.pack_all_represents. Qed.
