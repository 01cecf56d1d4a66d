(** Cube-and-conquer. A cube is a list of literals, all of which are assumed. *)
From Coq Require Import Bool List.
From Proofseal Require Import Spec Clausal.Row Clausal.Checker.
Import ListNotations.

Definition leaf (f : cnf) (units_first : bool) (cube : list literal) : cnf :=
  let units := map (fun l => [l]) cube in if units_first then units ++ f else f ++ units.

Definition cover (cubes : list (list literal)) : cnf := map (map negate) cubes.

Definition conquers (f : cnf) (units_first : bool) (leaves : list (list literal * list step))
    (cover_steps : list step) : bool :=
  forallb (fun '(cube, steps) => refutes (leaf f units_first cube) steps) leaves
  && refutes (cover (map fst leaves)) cover_steps.

Lemma leaf_sound f units_first cube a :
  ~ satisfiable (leaf f units_first cube) -> satisfies_cnf a f -> satisfies_clause a (map negate cube).
Proof.
  intros no_model model. apply existsb_exists, not_false_is_true. intros inside. apply no_model. exists a.
  assert (units : satisfies_cnf a (map (fun l => [l]) cube)).
  { intros c (l & <- & assumed)%in_map_iff. exists l. split; [now left |]. apply not_false_is_true. intros false_l.
    enough (existsb (holds a) (map negate cube) = true) by congruence.
    apply existsb_exists. exists (negate l). rewrite holds_negate, false_l. auto using in_map. }
  destruct units_first; intros c [|]%in_app_or; auto.
Qed.

(** A model of [f] lies in no cube, so it would be a model of the cover. *)
Lemma cover_sound f cubes : (forall cube, In cube cubes -> exists units_first, ~ satisfiable (leaf f units_first cube)) ->
  ~ satisfiable (cover cubes) -> ~ satisfiable f.
Proof.
  intros leaves covered [a model]. apply covered. exists a. intros c (cube & <- & [? ?]%leaves)%in_map_iff.
  eauto using leaf_sound.
Qed.

Theorem cubes_by_any_checker accepts : clausal_checker_sound accepts -> cubes_sound accepts.
Proof.
  intros sound. assert (refutes : forall f, accepts f [[]] -> ~ satisfiable f).
  { intros f accepted [a model]%(sound _ _ accepted). destruct (model []) as (? & [] & _). now left. }
  intros f cubes leaves covered%refutes. revert covered. apply cover_sound.
  intros cube [?%refutes | ?%refutes]%leaves; [now exists true | now exists false].
Qed.

Theorem conquers_sound f units_first leaves cover_steps :
  conquers f units_first leaves cover_steps = true -> ~ satisfiable f.
Proof.
  intros [all_leaves covered%refutes_sound]%andb_true_iff. revert covered. apply cover_sound.
  intros cube ([own steps] & <- & inside)%in_map_iff.
  apply (proj1 (forallb_forall _ _) all_leaves), refutes_sound in inside. eauto.
Qed.
