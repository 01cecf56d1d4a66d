(** Runs the programs of programs.ts by the semantics, for run.ts to compare with WebAssembly. *)
From Coq Require Import List ZArith.
From Coq Require Import String Uint63.
From Proofseal Require Import WebAssembly.Language.
From Proofseal Require Import WebAssembly.Print.
Import ListNotations.
Arguments Register _%nat.
Arguments Assign _%nat _.
Open Scope list_scope.
Open Scope Z_scope.

Record call := Call { size : Z; words : list Z; index : nat; first : Z; second : Z }.

(** More than any of the programs needs. Running out would show as a trap that WebAssembly does not have. *)
Definition fuel : nat := 200.

Definition put (words : list Z) (s : state) : state :=
  let count := Z.of_nat (List.length words) in
  State (registers s) (fun a => if a <? count then nth (Z.to_nat a) words 0 else memory s a).

(** The address and the value of each word that is not 0. *)
Definition contents (size : Z) (s : state) : list Z :=
  snd (Z.iter size (fun '(a, later) => let v := memory s a in (a - 1, if v =? 0 then later else a :: v :: later))
         (size - 1, [])).

(** The persistent registers after each call before the first trap, and then the memory after the last of them. *)
Fixpoint observe (functions : list command) (calls : list call) (last_size : Z) (s : state) : list (list Z) :=
  match calls with
  | [] => [contents last_size s]
  | c :: rest =>
      match run (size c) fuel (nth (index c) functions Trap) (enter (first c) (second c) (put (words c) s)) with
      | Some after => map (registers after) persistent :: observe functions rest (size c) after
      | None => [contents last_size s]
      end
  end.

(** Coq takes long to print a number, so four bytes go into one, and then into a machine integer. *)
Fixpoint packed (bytes : list Z) : list Z :=
  match bytes with
  | a :: b :: c :: d :: rest => a + 256 * (b + 256 * (c + 256 * d)) :: packed rest
  | _ => [fold_right (fun low high => low + 256 * high) 0 bytes]
  end.

Definition report (functions : list command) (calls : list call) : list (list int) :=
  let bytes := of_module (combine ["f0"; "f1"]%string functions) [] in
  map (map of_Z) ((Z.of_nat (List.length bytes) :: packed bytes) :: observe functions calls 0 initial).
