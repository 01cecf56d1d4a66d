(** Cube-and-conquer. A cube is a list of literals, all of which are assumed. *)
From Coq Require Import Bool List.
From Proofseal Require Import Spec Clausal.Row Clausal.Propagation Clausal.Checker.
Import ListNotations.

(** [map], by tail calls. *)
Definition each {A B} (f : A -> B) (items : list A) : list B := rev' (fold_left (fun done x => f x :: done) items []).

Lemma each_map {A B} (f : A -> B) items : each f items = map f items.
Proof.
  unfold each, rev'. rewrite <- rev_alt. induction items as [| x items IH] using rev_ind; [easy |].
  rewrite fold_left_app, map_app. cbn. now rewrite IH.
Qed.

Definition join {A} (front back : list A) : list A := rev_append (rev' front) back.

Lemma join_app {A} (front back : list A) : join front back = front ++ back.
Proof. unfold join, rev'. now rewrite <- rev_alt, rev_append_rev, rev_involutive. Qed.

Definition leaf (base : list row) (units_first : bool) (cube : list literal) : list row :=
  if units_first then join (each Row1 cube) base else join base (each Row1 cube).

Definition cover (cubes : list (list literal)) : list row := each (fun cube => pack (each negate cube)) cubes.

Definition conquers (base : list row) (units_first : bool) (leaves : list (list literal * list step))
    (cover_steps : list step) : bool :=
  forallb (fun '(cube, steps) => refutes (leaf base units_first cube) steps) leaves
  && refutes (cover (map fst leaves)) cover_steps.

(** No model of [f] makes all of the cube true. *)
Definition excludes (f : cnf) (cube : list literal) : Prop :=
  forall a, satisfies_cnf a f -> satisfies_clause a (map negate cube).

Lemma leaf_sound base f units_first cube steps :
  represents base f -> refutes (leaf base units_first cube) steps = true -> excludes f cube.
Proof.
  intros same_models accepted a model%same_models.
  destruct (satisfied_or_falsified a (map negate cube)) as [| inside]; [easy |].
  assert (units : satisfies_rows a (map Row1 cube)).
  { apply Forall_map, Forall_forall. intros l assumed. exists l. split; [easy |].
    apply negb_false_iff. rewrite <- holds_negate. now apply inside, in_map. }
  destruct (refutes_no_model _ _ a accepted). unfold leaf.
  destruct units_first; rewrite join_app, each_map; now apply Forall_app.
Qed.

(** A model of [f] lies in no cube, so it would be a model of the cover. *)
Lemma cover_sound f cubes steps : Forall (excludes f) cubes -> refutes (cover cubes) steps = true -> ~ satisfiable f.
Proof.
  intros excluded accepted [a model]. apply (refutes_no_model _ _ a accepted).
  unfold cover. rewrite each_map. apply Forall_map. revert excluded. apply Forall_impl.
  intros cube outside. rewrite each_map. now apply satisfies_pack, outside.
Qed.

Theorem conquers_sound base f units_first leaves cover_steps :
  represents base f -> conquers base units_first leaves cover_steps = true -> ~ satisfiable f.
Proof.
  intros same_models [all_leaves covered]%andb_true_iff. revert covered. apply cover_sound, Forall_map, Forall_forall.
  intros [cube steps] inside. apply (proj1 (forallb_forall _ _) all_leaves) in inside. eauto using leaf_sound.
Qed.
