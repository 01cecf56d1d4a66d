(** The theorems would be empty if Host.v allowed no call at all. Here Coq runs the module on "x, and not x". *)
From Coq Require Import Bool String List ZArith Lia.
From Proofseal Require Import Spec WebAssembly.Language WebAssembly.Host.
From Proofseal.Imperative Require Module.
Import ListNotations.
Local Open Scope Z_scope.

Definition try_within size fuel (function : command) (first second : Z) (s : state) : option state :=
  run size fuel function (enter first second s).

Lemma returned size fuel function first second before after :
  try_within size fuel function first second before = Some after -> returns function first second before after.
Proof. now exists size, fuel. Qed.

(** Or else the kernel runs it on unknown states, to compare terms. *)
Local Strategy opaque [try_within].
Local Notation try_return := (try_within (2 ^ 30) 1000).

Definition try_call (function : command) (address first second : Z) (words : list Z) (before : state) : option state :=
  if forallb (fun w => (0 <=? w) && (w <? 2 ^ 32)) words && (address + count words <=? 2 ^ 30)
  then try_return function first second (State (registers before) (fun a =>
    if (address <=? a) && (a <? address + count words) then nth (Z.to_nat (a - address)) words 0 else memory before a))
  else None.

Lemma tried function address first second words before after :
  try_call function address first second words before = Some after ->
  exists full, puts address words before full /\ returns function first second full after.
Proof.
  unfold try_call. destruct (_ && _) eqn:fits; [| discriminate]. apply andb_true_iff in fits as [small ?%Z.leb_le].
  intros ran%returned. eexists. split; [| exact ran]. repeat split; [| assumption].
  apply Forall_forall. rewrite forallb_forall in small. intros w [?%Z.leb_le ?%Z.ltb_lt]%small%andb_true_iff. now split.
Qed.

Definition and_then (first : option state) (next : state -> option state) :=
  match first with Some s => next s | None => None end.
Definition has_returned (s : option state) : bool := if s then true else false.
Local Infix ">>" := and_then (at level 50, left associativity).

Definition check (function : command) (given : cnf) (advice : list Z) (s : state) : option state :=
  let words := clause_words given ++ advice in
  try_call function (registers s Module.inbox) (count (clause_words given)) (count words) words s.

Definition formula : cnf := [[Plain 1%positive]; [Negated 1%positive]].
Definition other (index : nat) : command := nth index (map snd Module.others) Trap.

Example refuted : Module.accepts formula [[]].
Proof.
  assert (all : has_returned (check (other 0) [] [16; 2] initial >> check (other 1) [] [1; 1]
    >> check Module.assume formula ([1; 4; 0; 2; 1; 1; 1; 1] ++ [6; 4; 0; 3; 1; 1; 1; 1])
    >> check Module.demand [[]] [2; 1; 6]) = true) by (vm_compute; reflexivity).
  repeat (let ran := fresh in destruct (check _ _ _ _) eqn:ran in all;
    [apply tried in ran; cbn [and_then] in all | discriminate]).
  eexists. eapply (Demand _ _ _ _ formula [] [[]]); [| eexists; eassumption].
  eapply (Assume _ _ _ _ [] [] formula); [| eexists; eassumption].
  eapply Other with (function := other 1); [| apply nth_In; cbn [length map Module.others]; lia | eexists; eassumption].
  eapply Other with (function := other 0); [| apply nth_In; cbn [length map Module.others]; lia | eexists; eassumption].
  apply NewChecker.
Qed.

Definition dimacs_text : text := list_byte_of_string "p cnf 1 2 1 0 -1 0".

Example read : exists numbers, Module.reads dimacs_text numbers.
Proof.
  assert (all : has_returned (
    try_call Module.read 0 (count dimacs_text) 0 (map (fun b => Z.of_N (Byte.to_N b)) dimacs_text) initial
    >> try_return Module.finish 0 0) = true) by (vm_compute; reflexivity).
  destruct (try_call _ _ _ _ _ _) as [middle |] eqn:first in all;
    [apply tried in first as (full & filled & ran) | discriminate].
  cbn [and_then] in all. destruct (try_return _ _ _ _) as [last |] eqn:second in all; [| discriminate].
  eexists _, _, middle, last. split; [| split; [eapply returned, second | reflexivity]].
  eapply (Read _ _ [] [] dimacs_text); [apply NewReader | apply Z.leb_le; reflexivity | exact filled | exact ran].
Qed.
