(** Rules as the lines of an OPB file, as in src/trusted/problems/writer.ts. *)
From Coq Require Import List ZArith Lia.
From Proofseal Require Import Problems.Rules Problems.Cnf.
Import ListNotations.
Local Open Scope Z_scope.

Record line := Line { left_side : linear; is_equality : bool; right_side : Z }.

Definition alike (coefficient : Z) (sign : Z -> literal) (vs : list Z) : linear :=
  mapped (fun v => (coefficient, sign v)) vs.

Definition rule_line (r : rule) : line :=
  match r with
  | SomeOf vs => Line (alike 1 yes vs) false 1
  | NotAll vs => Line (alike 1 no vs) false 1
  | AtMostOne vs => Line (alike (-1) yes vs) false (-1)
  | ExactlyOne vs => Line (alike 1 yes vs) true 1
  end.

Definition tally_line (t : tally) : line :=
  match t with
  | Reaches vs bound => Line (alike 1 yes vs) false bound
  | StaysWithin terms bound => Line (mapped (fun '(weight, v) => (Zneg weight, yes v)) terms) false (- bound)
  end.

Definition opb_lines (e : encoding) : loop line :=
  bind (rules e) (fun r => Yield (rule_line r)) ;; each (tallies e) (fun t => Yield (tally_line t)).

Definition satisfies_line (a : assignment) (l : line) : Prop :=
  if is_equality l then value a (left_side l) = right_side l else right_side l <= value a (left_side l).

Lemma value_mapped {A} a (f : A -> Z * literal) l :
  value a (mapped f l) = sum (fun x => if holds a (snd (f x)) then fst (f x) else 0) l.
Proof.
  rewrite mapped_spec. induction l as [| x l IH]; [reflexivity |]. rewrite sum_cons, <- IH. cbn. now destruct (f x).
Qed.

Lemma sum_opposite {A} (f g : A -> Z) l : (forall x, f x = - g x) -> sum f l = - sum g l.
Proof. intros opposite. induction l; [reflexivity | rewrite !sum_cons, opposite; lia]. Qed.

Lemma value_plain a vs : value a (alike 1 yes vs) = trues a vs.
Proof. apply value_mapped. Qed.

Lemma value_of_clause a sign vs : satisfies_clause a (mapped sign vs) -> 1 <= value a (alike 1 sign vs).
Proof.
  unfold alike. rewrite value_mapped, mapped_spec. intros (l & (v & <- & member)%in_map_iff & true).
  etransitivity; [| apply (sum_member _ v); [| exact member]]; cbn; [now rewrite true |].
  intros u _. now destruct (holds a (sign u)).
Qed.

Lemma rule_line_sound a r : obeys a r -> satisfies_line a (rule_line r).
Proof.
  destruct r; intros obeyed; cbn [satisfies_line rule_line is_equality left_side right_side].
  - now apply value_of_clause, some_of_sound.
  - now apply value_of_clause, not_all_sound.
  - enough (value a (alike (-1) yes vs) = - trues a vs) by (cbn [obeys] in obeyed; lia).
    unfold alike. rewrite value_mapped. apply sum_opposite. intros v. cbn [fst snd]. rewrite holds_yes.
    now destruct (is_true a v).
  - now rewrite value_plain.
Qed.

Lemma tally_line_sound last a t : meets last a t -> satisfies_line a (tally_line t).
Proof.
  destruct t as [vs bound | terms bound]; intros [_ met];
    cbn [satisfies_line tally_line is_equality left_side right_side].
  - rewrite value_plain. lia.
  - set (left := value a _). enough (left = - load a terms) by lia. unfold left. rewrite value_mapped.
    apply sum_opposite. intros [weight v]. cbn [fst snd]. rewrite holds_yes. now destruct (is_true a v).
Qed.

Theorem opb_lines_sound e : feasible e -> exists a, always (satisfies_line a) (opb_lines e).
Proof.
  intros [a solved]. destruct (solved a) as [obeyed met]; [now intro |]. exists a. unfold opb_lines.
  each_yield; eauto using rule_line_sound, tally_line_sound.
Qed.
