(** The part of WebAssembly that the clausal checker is written in, and what it means. Trusted: Print.v turns each
    construct into the instructions that are named here, and .ci/formal compares the two on random programs. *)
From Coq Require Import Bool ZArith.
Local Open Scope Z_scope.

(** Values are those of [i32], without sign. *)
Definition is_word (z : Z) : Prop := 0 <= z < 2 ^ 32.
Definition wrap (z : Z) : Z := z mod 2 ^ 32.

(** 0 and 1 are a function's arguments. From 2 to 31 they keep their values between calls; from 32 to 63 they start at 0. *)
Definition register := nat.
Definition is_persistent (x : register) : bool := (2 <=? x)%nat && (x <? 32)%nat.

Inductive operator := Add | Sub | Mul | And | Or | Xor | Shl | ShrU | LtU | LeU | Equal | Unequal.

Inductive expression :=
| Const (z : Z)
| Register (x : register)
| Binary (o : operator) (a b : expression)
(** [select]: it evaluates all three. *)
| Select (a b condition : expression)
(** [i32.load offset=4*offset (i32.shl address 2)]: addresses count words, so no access is out of line with another. *)
| Load (address : expression) (offset : nat).

Inductive command :=
| Skip
| Trap
| Assign (x : register) (e : expression)
| Store (address : expression) (offset : nat) (e : expression)
| Seq (first second : command)
| If (condition : expression) (yes no : command)
| While (condition : expression) (body : command).

Record state := State { registers : register -> Z; memory : Z -> Z }.

Definition apply (o : operator) (a b : Z) : Z :=
  match o with
  | Add => wrap (a + b) | Sub => wrap (a - b) | Mul => wrap (a * b)
  | And => Z.land a b | Or => Z.lor a b | Xor => Z.lxor a b
  | Shl => wrap (a * 2 ^ (b mod 32)) | ShrU => a / 2 ^ (b mod 32)
  | LtU => Z.b2z (a <? b) | LeU => Z.b2z (a <=? b) | Equal => Z.b2z (a =? b) | Unequal => Z.b2z (negb (a =? b))
  end.

Definition place (address : Z) (offset : nat) : Z := address mod 2 ^ 30 + Z.of_nat offset.
Definition assign (r : register -> Z) (x : register) (v : Z) : register -> Z := fun y => if Nat.eqb y x then v else r y.
Definition update (m : Z -> Z) (a v : Z) : Z -> Z := fun b => if b =? a then v else m b.

Local Notation "'let?' x := e 'in' rest" := (match e with Some x => rest | None => None end) (at level 200, x name).

(** [size] is the number of words in the memory. [None] is a trap. *)
Fixpoint eval (size : Z) (s : state) (e : expression) : option Z :=
  match e with
  | Const z => Some (wrap z)
  | Register x => Some (registers s x)
  | Binary o a b => let? a := eval size s a in let? b := eval size s b in Some (apply o a b)
  | Select a b c =>
      let? a := eval size s a in let? b := eval size s b in let? c := eval size s c in Some (if c =? 0 then b else a)
  | Load a offset => let? a := eval size s a in if place a offset <? size then Some (memory s (place a offset)) else None
  end.

(** [None] is a trap, or too little fuel. A run that ends has enough for some [fuel]. *)
Fixpoint run (size : Z) (fuel : nat) (c : command) (s : state) : option state :=
  match fuel with O => None | S fuel =>
    match c with
    | Skip => Some s
    | Trap => None
    | Assign x e => let? v := eval size s e in Some (State (assign (registers s) x v) (memory s))
    | Store a offset e =>
        let? a := eval size s a in let? v := eval size s e in
        if place a offset <? size then Some (State (registers s) (update (memory s) (place a offset) v)) else None
    | Seq first second => let? s := run size fuel first s in run size fuel second s
    | If c yes no => let? v := eval size s c in run size fuel (if v =? 0 then no else yes) s
    | While c body => let? v := eval size s c in if v =? 0 then Some s else run size fuel (Seq body (While c body)) s
    end
  end.

(** A new instance. *)
Definition initial : state := State (fun _ => 0) (fun _ => 0).

(** The state in which a function's body starts. *)
Definition enter (first second : Z) (s : state) : state :=
  let kept x := if is_persistent x then registers s x else 0 in
  State (assign (assign kept 0%nat (wrap first)) 1%nat (wrap second)) (memory s).

(** The call returns. The memory may have any size: a larger one only traps less. *)
Definition returns (body : command) (first second : Z) (before after : state) : Prop :=
  exists size fuel, run size fuel body (enter first second before) = Some after.
