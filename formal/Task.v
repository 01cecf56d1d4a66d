(** A computation that its caller runs a piece at a time, so that it can do other things in between. *)
From Coq Require Import List NArith.
Import ListNotations.

(** [work] tells the caller about how much the next piece does. No result depends on it. *)
Inductive task (A : Type) := Done (value : A) | More (work : N) (next : unit -> task A).
Arguments Done {A}.
Arguments More {A}.

Notation "'later' t" := (More 0%N (fun _ => t)) (at level 60).

(** What a caller has once it has run every piece. *)
Fixpoint result {A} (t : task A) : A := match t with Done value => value | More _ next => result (next tt) end.

Fixpoint bind {A B} (t : task A) (f : A -> task B) : task B :=
  match t with Done value => f value | More work next => More work (fun _ => bind (next tt) f) end.

Notation "'let*' x := t 'in' rest" := (bind t (fun x => rest)) (at level 200, x pattern, rest at level 200).

Lemma result_bind {A B} (t : task A) (f : A -> task B) : result (bind t f) = result (f (result t)).
Proof. induction t; cbn; auto. Qed.

Fixpoint fold_slowly {S A} (f : S -> A -> S) (items : list A) (state : S) : task S :=
  match items with [] => Done state | x :: rest => later fold_slowly f rest (f state x) end.

Lemma result_fold {S A} (f : S -> A -> S) items : forall state, result (fold_slowly f items state) = fold_left f items state.
Proof. induction items; cbn; auto. Qed.
