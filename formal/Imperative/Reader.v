(** The DIMACS reader. Its persistent registers are those from 2 to 15. *)
From Proofseal Require Import WebAssembly.Language.

Definition written : register := 2.
Definition read : command := Trap.
Definition finish : command := Trap.
