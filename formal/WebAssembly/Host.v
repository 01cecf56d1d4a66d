(** What a host may do with the module. Trusted: src/trusted/proved/ must do this and no more. *)
From Coq Require Import List ZArith Strings.Byte.
From Proofseal Require Import Spec WebAssembly.Language.
Import ListNotations.
Local Open Scope Z_scope.

Definition count {A} (items : list A) : Z := Z.of_nat (length items).

(** The host has put these words at this address, in a memory of at most 4 GiB, and has changed nothing else. *)
Definition puts (address : Z) (words : list Z) (before after : state) : Prop :=
  Forall is_word words /\ address + count words <= 2 ^ 30 /\
  after = State (registers before) (fun a =>
    if ((address <=? a) && (a <? address + count words))%bool then
      nth (Z.to_nat (a - address)) words 0 else memory before a).

Section Reader.
  Variables (read finish : command) (written : register).

  (** The text goes in at address 0, a byte to a word, and clause words come out at this address. *)
  Definition outbox : Z := 65536.
  Definition output (s : state) : list Z := map (fun i =>
    memory s (outbox + Z.of_nat i)) (seq 0 (Z.to_nat (registers s written))).

  Inductive reading : text -> list Z -> state -> Prop :=
  | NewReader : reading [] [] initial
  | Read t words chunk before filled after :
      reading t words before -> count chunk <= outbox -> puts 0 (map (fun b => Z.of_N (to_N b)) chunk) before filled ->
      returns read (count chunk) 0 filled after -> reading (t ++ chunk) (words ++ output after) after.

  Definition reads (t : text) (all : list Z) : Prop :=
    exists words before after, reading t words before /\ returns finish 0 0 before after /\ all = words ++ output after.
End Reader.

Section Checker.
  Variables (assume demand : command) (others : list command) (inbox : register).

  (** A call gets whole clauses and then any advice, in its inbox. *)
  Definition call (function : command) (given : cnf) (before after : state) : Prop :=
    exists advice filled, puts (registers before inbox) (clause_words given ++ advice) before filled /\
      returns function (count (clause_words given)) (count (clause_words given ++ advice)) filled after.

  (** The clauses that have been assumed, and those that have been demanded. *)
  Inductive checking : cnf -> cnf -> state -> Prop :=
  | NewChecker : checking [] [] initial
  | Assume f g part before after : checking f g before -> call assume part before after -> checking (f ++ part) g after
  | Demand f g part before after : checking f g before -> call demand part before after -> checking f (g ++ part) after
  | Other f g function before after :
      checking f g before -> In function others -> call function [] before after -> checking f g after.

  Definition accepts (f g : cnf) : Prop := exists s, checking f g s.
End Checker.
