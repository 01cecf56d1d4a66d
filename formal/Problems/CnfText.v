(** Clauses as the text of a DIMACS file, and that the text means those clauses. *)
From Coq Require Import List ZArith Strings.Byte.
From Proofseal Require Import Spec Problems.Loop Problems.Numerals.
Import ListNotations.
Local Open Scope byte_scope.

Definition literal_word (l : literal) : text :=
  match l with Plain v => numeral (N.pos v) | Negated v => "-" :: numeral (N.pos v) end.

Definition clause_pieces (c : clause) : loop text :=
  each c (fun l => Yield (literal_word l ++ [" "])) ;; Yield ["0"; x0a].

Definition dimacs_pieces (variables count : N) (f : loop clause) : loop text :=
  Yield (["p"; " "; "c"; "n"; "f"; " "] ++ numeral variables ++ " " :: numeral count ++ [x0a]) ;; bind f clause_pieces.

Lemma split_shape separator t : exists piece rest, split separator t = piece :: rest.
Proof. destruct t as [| b t]; cbn; [| destruct (separator b)]; eauto. Qed.

Lemma split_word separator w t piece rest : Forall (fun b => separator b = false) w ->
  split separator t = piece :: rest -> split separator (w ++ t) = (w ++ piece) :: rest.
Proof. intros inner after. induction inner as [| b w other _ IH]; cbn; [| rewrite other, IH]; auto. Qed.

(** [w] is a word whether a space or the end of the line follows it, and starts no comment. *)
Definition stands_alone (w : text) : Prop := forall t,
  dimacs_words (w ++ " " :: t) = w :: dimacs_words t /\ dimacs_words (w ++ x0a :: t) = w :: dimacs_words t.

Lemma number_stands_alone b rest : is_digit b \/ b = "-" -> Forall is_digit rest -> stands_alone (b :: rest).
Proof.
  intros first others t. set (w := b :: rest).
  assert (inner : Forall (fun b => newline b = false /\ blank b = false) w).
  { constructor; [destruct first as [known | ->] | revert others; apply Forall_impl; intros ? known];
      try each_digit known; now split. }
  apply Forall_and_inv in inner as [one_line one_word].
  assert (plain : same w [] = false /\ starts_with "c" w = false /\ same w ["p"] = false).
  { destruct first as [known | ->]; [each_digit known |]; now repeat split. }
  destruct plain as (filled & no_comment & no_header), (split_shape newline t) as (line & later & ahead).
  clearbody w. unfold dimacs_words, lines.
  rewrite (split_word _ w (" " :: t) (" " :: line) later), (split_word _ w (x0a :: t) [] (split newline t)), ahead;
    try first [assumption | cbn; now rewrite ?ahead].
  cbn [flat_map]. unfold words.
  rewrite (split_word _ w (" " :: line) [] (split blank line)), (split_word _ w [] [] []) by auto.
  rewrite app_nil_r. cbn [filter]. rewrite filled. cbn [negb uncommented]. now rewrite no_comment, no_header.
Qed.

Lemma numeral_stands_alone n : stands_alone (numeral n).
Proof. destruct (numeral_shape n) as (b & rest & -> & ? & ?). apply number_stands_alone; auto. Qed.

Lemma literal_stands_alone l : stands_alone (literal_word l).
Proof. destruct l; [apply numeral_stands_alone | apply number_stands_alone; [auto | apply digits_only]]. Qed.

Lemma header_words t : dimacs_words (["p"; " "; "c"; "n"; "f"; " "] ++ t) = ["p"] :: ["c"; "n"; "f"] :: dimacs_words t.
Proof.
  unfold dimacs_words, lines. destruct (split_shape newline t) as (line & later & ahead).
  rewrite (split_word _ _ t line later), ahead by first [assumption | repeat constructor]. reflexivity.
Qed.

Lemma reads_literal variables open l ws f :
  dimacs_clauses variables open (literal_word l :: ws) = Some f -> dimacs_clauses variables (open ++ [l]) ws = Some f.
Proof.
  destruct l as [v | v]; cbn [dimacs_clauses literal_word].
  - assert (starts_with "%" (numeral (N.pos v)) = false /\ starts_with "-" (numeral (N.pos v)) = false /\
      unsigned (numeral (N.pos v)) = numeral (N.pos v)) as (-> & -> & ->).
    { destruct (numeral_shape (N.pos v)) as (b & rest & -> & known & _). each_digit known; now repeat split. }
    rewrite natural_numeral. now destruct (_ <=? _)%N.
  - change (unsigned _) with (numeral (N.pos v)). rewrite natural_numeral. now destruct (_ <=? _)%N.
Qed.

Lemma reads_clause variables t c : forall open f,
  dimacs_clauses variables open (dimacs_words (concat (items (clause_pieces c)) ++ t)) = Some f ->
  option_map (cons (open ++ c)) (dimacs_clauses variables [] (dimacs_words t)) = Some f.
Proof.
  induction c as [| l c IH]; intros open f.
  - change (concat _ ++ t) with (numeral 0 ++ x0a :: t). now rewrite (proj2 (numeral_stands_alone 0 t)), app_nil_r.
  - change (concat _) with ((literal_word l ++ [" "]) ++ concat (items (clause_pieces c))). rewrite <- !app_assoc.
    cbn [app]. rewrite (proj1 (literal_stands_alone l _)). intros read%reads_literal%IH.
    now rewrite <- app_assoc in read.
Qed.

Theorem dimacs_pieces_mean variables count f g :
  dimacs (concat (items (dimacs_pieces variables count f))) = Some g -> g = items f.
Proof.
  unfold dimacs, dimacs_pieces. cbn [items]. rewrite concat_app. cbn [concat].
  rewrite app_nil_r, <- !app_assoc, header_words.
  rewrite <- app_comm_cons, <- app_assoc, (proj1 (numeral_stands_alone _ _)). cbn [app].
  rewrite (proj2 (numeral_stands_alone _ _)), items_bind. change (same ?w ?w) with true. cbv iota.
  destruct (natural _) as [declared |]; [| easy]. destruct (natural _); [| easy].
  destruct (dimacs_clauses _ _ _) as [h |] eqn:read; [| easy]. destruct (_ =? _)%N; intros [= <-].
  revert h read. induction (items f) as [| c rest IH]; intros h; [now intros [= <-] |].
  cbn [flat_map]. rewrite concat_app. intros read%reads_clause.
  destruct (dimacs_clauses _ _ _); inversion read. f_equal. now apply IH.
Qed.
