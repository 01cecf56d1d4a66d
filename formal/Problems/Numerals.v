(** Numbers in decimal, and that both readers find them again. *)
From Coq Require Import List ZArith Lia Strings.Byte DecimalN.
From Proofseal Require Import Spec.
Import ListNotations.
Local Open Scope byte_scope.

Fixpoint digits (u : Decimal.uint) : text :=
  match u with
  | Decimal.Nil => []
  | Decimal.D0 u => "0" :: digits u | Decimal.D1 u => "1" :: digits u | Decimal.D2 u => "2" :: digits u
  | Decimal.D3 u => "3" :: digits u | Decimal.D4 u => "4" :: digits u | Decimal.D5 u => "5" :: digits u
  | Decimal.D6 u => "6" :: digits u | Decimal.D7 u => "7" :: digits u | Decimal.D8 u => "8" :: digits u
  | Decimal.D9 u => "9" :: digits u
  end.

Definition numeral (n : N) : text := digits (N.to_uint n).

Definition is_digit (b : byte) : Prop := In b ["0"; "1"; "2"; "3"; "4"; "5"; "6"; "7"; "8"; "9"].

Ltac each_digit known := repeat destruct known as [<- | known]; [.. | destruct known].

Lemma digits_only u : Forall is_digit (digits u).
Proof. induction u; constructor; cbn; auto 12. Qed.

Lemma numeral_shape n : exists b rest, numeral n = b :: rest /\ is_digit b /\ Forall is_digit rest.
Proof.
  unfold numeral. pose proof (digits_only (N.to_uint n)) as only. destruct (digits _) as [| b rest] eqn:written.
  - destruct n; [discriminate |]. pose proof (DecimalN.Unsigned.of_to (N.pos p)). now destruct (N.to_uint _).
  - inversion only. eauto.
Qed.

Lemma decimal_digits u : forall p, decimal (N.pos p) (digits u) = Some (N.pos (Pos.of_uint_acc u p)).
Proof.
  induction u; intros p; cbn [digits decimal digit Pos.of_uint_acc]; [reflexivity | rewrite <- IHu; f_equal; lia ..].
Qed.

Lemma decimal_numeral n : decimal 0 (numeral n) = Some n.
Proof.
  unfold numeral. rewrite <- (DecimalN.Unsigned.of_to n) at 2.
  induction (N.to_uint n); [reflexivity | assumption | apply decimal_digits ..].
Qed.

Lemma natural_numeral n : natural (numeral n) = Some n.
Proof. rewrite <- decimal_numeral. now destruct (numeral_shape n) as (b & rest & -> & _). Qed.

Lemma numeral_injective n m : numeral n = numeral m -> n = m.
Proof. intros equal%(f_equal natural). rewrite !natural_numeral in equal. congruence. Qed.

Lemma integer_numeral sign n : Opb.integer sign (numeral n) = Opb.Integer (sign * Z.of_N n).
Proof.
  assert (agrees : forall t, Forall is_digit t -> forall so_far, decimal so_far t = Some n ->
    forallb (Opb.between "0" "9") t = true /\
    fold_left (fun n b => 10 * n + (Z.of_N (to_N b) - 48))%Z t (Z.of_N so_far) = Z.of_N n).
  { induction 1 as [| b t known _ IH]; intros so_far; [now intros [= ->] |].
    each_digit known; cbn [decimal digit fold_left to_N]; intros [? <-]%IH; (split; [assumption | f_equal; lia]). }
  destruct (agrees (numeral n) (digits_only _) _ (decimal_numeral n)) as [all_digits <-].
  unfold Opb.integer. rewrite all_digits. now destruct (numeral_shape n) as (b & rest & -> & _).
Qed.
