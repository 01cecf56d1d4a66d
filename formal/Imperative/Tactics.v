(** Symbolic execution by the rules of Rules.v. *)
From Coq Require Export Bool List ZArith Lia.
From Proofseal Require Export Imperative.Syntax Imperative.Rules Imperative.Checker.
From Proofseal Require Import WebAssembly.Language.
Local Open Scope Z_scope.

Ltac simplify :=
  cbn [reg tab set put merge rearranged name_beq table_beq exact in_range is_true testable table_size compare] in *.

(** Decides each comparison of integers in the goal. *)
Ltac cases :=
  unfold update; repeat match goal with
  | |- context [?a =? ?b] => lazymatch constr:((a, b)) with context [if _ then _ else _] => fail | _ =>
    destruct (Z.eqb_spec a b) end
  | |- context [?a <? ?b] => lazymatch constr:((a, b)) with context [if _ then _ else _] => fail | _ =>
    destruct (Z.ltb_spec a b) end
  end; cbn [Z.b2z negb andb orb] in *.

(** [easy] takes comparisons of large integers apart, and may never end. *)
Ltac direct := solve [assumption | exact I | lia | auto].

Ltac splits := repeat match goal with |- _ /\ _ => split end.
Ltac unpack := repeat match goal with H : _ /\ _ |- _ => destruct H end.

(** Side conditions that it cannot prove are left, before the main goal. *)
Ltac in_bounds := simplify; splits; try exact I; try lia.

Ltac step :=
  lazymatch goal with
  | |- wp (Then _ _) _ _ => apply wp_then
  | |- wp Pass _ _ => apply wp_pass; simplify
  | |- wp Refuse _ _ => apply wp_refuse
  | |- wp (Let _ _) _ _ => apply wp_let; [reflexivity | in_bounds | simplify]
  | |- wp (Guess _ _) _ _ => apply wp_guess; [reflexivity | let v := fresh "advice" in intros v ?]
  | |- wp (Put _ _ _) _ _ => apply wp_put; [in_bounds | simplify]
  | |- wp (Branch _ _ Refuse) _ _ =>
      apply wp_branch; [in_bounds | simplify; intro; unpack | intros _; apply wp_refuse]
  end.

Ltac steps := repeat step.
Ltac branch := apply wp_branch; [in_bounds | simplify; intro; unpack; steps | simplify; intro; steps].

Ltac with_changes c continue :=
  let assigned := eval cbv in (assigns c) in let written := eval cbv in (writes c) in continue assigned written.

(** Leaves the invariant at the start, and then a turn from any state [u] in which it holds. *)
Ltac loop invariant :=
  lazymatch goal with |- wp (Repeat _ ?body) _ _ =>
    with_changes body ltac:(fun assigned written =>
      apply (wp_repeat invariant assigned written); [split; reflexivity | simplify | cbv zeta; simplify])
  end.

(** Then leaves the body and what follows the loop. *)
Ltac turn := split; [in_bounds | split; intro; unpack; steps].

Ltac unchanged c :=
  let after := fresh "after" in let registers := fresh in let tables := fresh in
  intros after [registers tables]; cbv beta zeta;
  repeat match goal with
  | |- (?conclusion -> _) =>
      match conclusion with
      | context [reg after ?x] => lazymatch eval cbv in (assigns c x) with false => rewrite (registers x eq_refl) end
      | context [tab after ?t] => lazymatch eval cbv in (writes c t) with false => rewrite (tables t eq_refl) end
      end
  end; clear registers tables; revert after.

(** Leaves the premises of [specification], and then what follows from any state in which its conclusion holds. *)
Tactic Notation "call" uconstr(specification) :=
  lazymatch goal with |- wp ?c _ _ =>
    with_changes c ltac:(fun assigned written =>
      eapply (wp_call c assigned written);
        [eapply specification; simplify; try solve [eassumption | lia] | split; reflexivity | unchanged c; simplify])
  end.
