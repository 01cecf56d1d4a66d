(** What the adviser and the budget ask of an engine. No verdict rests on these. *)
From Coq Require Import ZArith.
From Proofseal Require Import Spec.
From Proofseal Require Clausal.Dimacs.
From Proofseal.PseudoBoolean Require Import OpbSpec Names OpbReader Sum CuttingPlanes Store Checker Advice Engine.
Local Open Scope Z_scope.

Definition refused (e : engine) : bool := match e with Refused => true | _ => false end.

Definition in_word (e : engine) : bool :=
  match e with
  | ReadingOpb (Reader (Opb.InWord _ _) _ _) | ReadingDimacs (Dimacs.InWord _ _) => true
  | _ => false
  end.

Definition names_of (e : engine) : names :=
  match e with ReadingOpb r => dictionary r | Checking n _ _ => n | _ => no_names end.

Definition live_of (e : engine) : store := match e with Checking _ _ l => live (checker l) | _ => Empty end.

Definition variable_named (e : engine) (name : text) : Z :=
  match lookup (names_of e) name with Some v => Zpos v | None => 0 end.

(** The greatest variable that has a name or is in a constraint. *)
Definition last_used (e : engine) : Z :=
  Z.max (Zpos (unused (names_of e)) - 1) (match live_of e with Node top _ _ _ => Zpos top | Empty => 0 end).

Section Sizes.
Variable weight : Z -> Z.

Fixpoint sum_size (s : sum) : Z :=
  match s with Zero => 0 | Term _ c => weight c | Fork l m r => sum_size l + sum_size m + sum_size r end.

(** The weights of a live constraint's degree and coefficients together. *)
Definition size_of (e : engine) (i : id) : Z :=
  match find i (live_of e) with Some c => weight (rhs c) + sum_size (lhs c) | None => 0 end.
End Sizes.

(** How many constraints a witness makes the checker look at, if the least variable that it maps is [first]. *)
Fixpoint reach (first : variable) (s : store) : Z :=
  match s with Empty => 0 | Node top l _ r => if (top <? first)%positive then 0 else 1 + reach first l + reach first r end.
