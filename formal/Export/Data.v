(** How `proofseal export --coq` writes data into a Coq file (src/export/coq/pack.ts). *)
From Coq Require Import List ZArith Strings.Byte.
From Coq Require Uint63.
From Proofseal Require Import Spec.
Import ListNotations.

(** * Text, in pieces that are short enough for Coq's parser *)

Inductive piece := Bytes (t : text).
Definition bytes_of (p : piece) : text := let (t) := p in t.

Declare Scope piece_scope.
Delimit Scope piece_scope with piece.
String Notation piece Bytes bytes_of : piece_scope.

Definition join_pieces (pieces : list piece) : text := flat_map bytes_of pieces.

(** * Advice

    Machine integers load several times faster than any inductive term. Nothing is proved about them or needs to be:
    the checkers are sound whatever numbers come out. A word holds ten digits of six bits, the first in its lowest
    bits. A digit adds five bits to a number, and is odd if more follow. *)

Definition word := PrimInt63.int.
Declare Scope word_scope.
Delimit Scope word_scope with word.
Number Notation PrimInt63.int PrimInt63.parser PrimInt63.printer : word_scope.

Fixpoint digits (count : nat) (w : word) : list N :=
  match count with
  | O => []
  | S rest => Z.to_N (Uint63.to_Z_rec 6 w) :: digits rest (PrimInt63.lsr w 6%word)
  end.

Fixpoint numbers (so_far : N) (ds : list N) : list positive :=
  match ds with
  | [] => []
  | d :: rest =>
      let n := (32 * so_far + N.div2 d)%N in
      if N.odd d then numbers n rest else match n with N.pos p => p :: numbers 0 rest | N0 => numbers 0 rest end
  end.

Definition unpack_numbers (blocks : list (list word)) : list positive := numbers 0 (flat_map (digits 10) (concat blocks)).
