(** The module that is printed as proved-clausal.wasm. Theorems.v speaks of these functions and registers. *)
From Coq Require Import List String ZArith.
From Proofseal Require Import WebAssembly.Language WebAssembly.Print.
From Proofseal Require WebAssembly.Host.
From Proofseal.Imperative Require Syntax Checker Reader.
Import ListNotations.
Local Open Scope string_scope.

Definition read : command := Reader.read.
Definition finish : command := Reader.finish.
Definition written : register := Reader.written.

Definition assume : command := Syntax.command_of Checker.assume.
Definition demand : command := Syntax.command_of Checker.demand.
Definition others : list (string * command) :=
  [("arrange", Syntax.command_of Checker.arrange);
   ("name", Syntax.command_of Checker.name_variables);
   ("advise", Syntax.command_of Checker.advise)].
Definition inbox : register := Syntax.register_of Syntax.inbox.

Definition reads := Host.reads read finish written.
Definition accepts := Host.accepts assume demand (map snd others) inbox.

Definition bytes : list Z :=
  of_module ([("read", read); ("finish", finish); ("assume", assume); ("demand", demand)] ++ others)
            [("written", written); ("inbox", inbox); ("at", Syntax.register_of Syntax.at_advice)].
