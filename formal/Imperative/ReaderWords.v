(** What the start of a DIMACS text says about the whole, whatever follows. Nothing here speaks of a program. *)
From Coq Require Import Bool List ZArith Lia Strings.Byte.
From Proofseal Require Import Spec.
Import ListNotations.
Local Open Scope byte_scope.

(** * From bytes to words *)

Definition space (b : byte) : bool := newline b || blank b.
Definition unbroken : text -> Prop := Forall (fun b => space b = false).

Lemma split_eta separator t : hd [] (split separator t) :: tl (split separator t) = split separator t.
Proof. destruct t; cbn; [| destruct (separator _)]; easy. Qed.

Lemma split_word separator w t : Forall (fun b => separator b = false) w ->
  split separator (w ++ t) = (w ++ hd [] (split separator t)) :: tl (split separator t).
Proof. induction 1 as [| b w inside _ IH]; cbn; [now rewrite split_eta | now rewrite inside, IH]. Qed.

Lemma split_at separator a b c :
  separator b = true -> split separator (a ++ b :: c) = split separator a ++ split separator c.
Proof.
  intros separates. induction a as [| x a IH]; cbn; [now rewrite separates |].
  rewrite IH, <- (split_eta separator a). now destruct (separator x).
Qed.

Lemma words_of_lines a c : dimacs_words (a ++ x0a :: c) = dimacs_words a ++ dimacs_words c.
Proof. unfold dimacs_words, lines. now rewrite split_at, flat_map_app. Qed.

Lemma first_line t :
  dimacs_words t = uncommented false (words (hd [] (lines t))) ++ flat_map (fun l =>
      uncommented false (words l)) (tl (lines t)).
Proof. unfold dimacs_words, lines. now rewrite <- (split_eta newline t) at 1. Qed.

Lemma skip_space b rest : space b = true -> dimacs_words (b :: rest) = dimacs_words rest.
Proof. destruct b; try discriminate; intros _; try reflexivity; now rewrite (first_line rest). Qed.

Lemma skip_comment b rest : dimacs_words ("c" :: b :: rest) = dimacs_words (if newline b then rest else "c" :: rest).
Proof. unfold dimacs_words, lines. cbn [split]. now destruct (newline b). Qed.

Lemma skip_after_p b rest : blank b = true ->
  dimacs_words ("p" :: b :: rest) = dimacs_words ("p" :: " " :: rest) /\
  dimacs_words ("p" :: " " :: b :: rest) = dimacs_words ("p" :: " " :: rest).
Proof. now destruct b. Qed.

Definition p_cnf : list text := [["p"]; ["c"; "n"; "f"]].

Lemma take_format b rest :
  space b = true -> dimacs_words (["p"; " "; "c"; "n"; "f"] ++ b :: rest) = p_cnf ++ dimacs_words rest.
Proof. destruct b; try discriminate; intros _; try reflexivity; now rewrite (first_line rest). Qed.

Lemma take_word w b rest :
  unbroken w -> w <> [] -> starts_with "c" w = false -> same w ["p"] = false -> space b = true ->
  dimacs_words (w ++ b :: rest) = [w] ++ dimacs_words rest.
Proof.
  intros whole some not_c not_p ends.
  assert (Forall (fun b => newline b = false) w /\ Forall (fun b => blank b = false) w) as [no_newline no_blank].
  { split; revert whole; apply Forall_impl; now intros x []%orb_false_elim. }
  assert (not_empty : same w [] = false) by now destruct w.
  rewrite (first_line rest). unfold dimacs_words, lines, words, space in *. rewrite split_word by easy.
  cbn [flat_map split]. rewrite split_word by easy.
  destruct (newline b); cbn [hd tl split orb] in *; rewrite ?ends; cbn [hd tl filter];
    rewrite app_nil_r, not_empty; cbn [negb uncommented]; rewrite not_c, ?not_p; [| easy].
  now rewrite <- (split_eta newline rest) at 1.
Qed.

(** The text [t] has given the words [ws], and it goes on as [pending] would. *)
Definition scanned (t : text) (ws : list text) (pending : text) : Prop :=
  forall rest, dimacs_words (t ++ rest) = ws ++ dimacs_words (pending ++ rest).

Lemma scan_word t ws pending b new : scanned t ws pending ->
  (forall rest, dimacs_words (pending ++ b :: rest) = new ++ dimacs_words rest) -> scanned (t ++ [b]) (ws ++ new) [].
Proof. intros before step rest. rewrite <- !app_assoc, before. cbn [app]. now rewrite step. Qed.

Lemma scan_byte t ws pending b next : scanned t ws pending ->
  (forall rest, dimacs_words (pending ++ b :: rest) = dimacs_words (next ++ rest)) -> scanned (t ++ [b]) ws next.
Proof. intros before step rest. rewrite <- app_assoc, before. cbn [app]. now rewrite step. Qed.

Lemma scan_keep t ws pending b : scanned t ws pending -> scanned (t ++ [b]) ws (pending ++ [b]).
Proof. intros before. apply (scan_byte _ _ _ _ _ before). intros rest. now rewrite <- app_assoc. Qed.

(** * Numbers *)

Lemma decimal_snoc digits b d : digit b = Some d ->
  forall from n, decimal from digits = Some n -> decimal from (digits ++ [b]) = Some (10 * n + d)%N.
Proof.
  intros last.
  induction digits as [| x digits IH]; cbn [decimal app]; intros from n; [rewrite last; now intros [= ->] |].
  destruct (digit x); [apply IH | easy].
Qed.

Lemma decimal_unbroken digits : forall from n, decimal from digits = Some n -> unbroken digits.
Proof.
  induction digits as [| x digits IH]; cbn [decimal]; intros from n; [constructor |].
  destruct (digit x) eqn:is_digit; [| easy]. intros rest%IH. constructor; [now destruct x | easy].
Qed.

Inductive signs : text -> bool -> Prop := NoSign : signs [] false | Plus : signs ["+"] false | Minus : signs ["-"] true.

(** The word [w] is the number [n], with a minus or without. *)
Definition numeral (w : text) (minus : bool) (n : N) : Prop :=
  natural (unsigned w) = Some n /\ starts_with "-" w = minus /\ starts_with "%" w = false.

Lemma take_numeral sign minus digits n : signs sign minus -> digits <> [] -> decimal 0 digits = Some n ->
  numeral (sign ++ digits) minus n /\
  forall b, space b = true -> forall rest,
    dimacs_words ((sign ++ digits) ++ b :: rest) = [sign ++ digits] ++ dimacs_words rest.
Proof.
  intros signed some counted. pose proof (decimal_unbroken _ _ _ counted) as whole.
  destruct digits as [| x digits]; [easy |].
  assert (plain : forall c, digit c = None -> Byte.eqb x c = false).
  { intros c other. destruct (Byte.eqb x c) eqn:equal; [| easy]. apply byte_dec_bl in equal as ->. cbn in counted.
  now rewrite other in counted. }
  split.
  - destruct signed; try easy. unfold numeral, unsigned. cbn [app starts_with]. now rewrite !plain.
  - intros b ends rest.
    destruct signed; apply take_word; try easy; try (now constructor); cbn [app starts_with same]; now rewrite plain.
Qed.

(** * From words to clauses *)

(** The words [ws] are a header with [variables], then the clauses [done], then the literals [open].
    The header has promised [missing] clauses beyond [done]. *)
Definition parsed (ws : list text) (variables missing : N) (done : cnf) (open : clause) : Prop :=
  forall t rest f,
    dimacs_words t = ws ++ rest -> dimacs_clauses variables open rest = Some f -> N.of_nat (length f) = missing ->
  dimacs t = Some (done ++ f).

Lemma parse_header v c variables count : natural (unsigned v) = Some variables -> natural (unsigned c) = Some count ->
  parsed ((p_cnf ++ [v]) ++ [c]) variables count [] [].
Proof.
  intros first second t rest f all body counted. unfold dimacs. rewrite all. cbn [p_cnf app].
  now rewrite first, second, body, counted, N.eqb_refl.
Qed.

Lemma parse_literal ws variables missing done open w minus v :
  parsed ws variables missing done open -> numeral w minus (N.pos v) -> (N.pos v <= variables)%N ->
  parsed (ws ++ [w]) variables missing done (open ++ [if minus then Negated v else Plain v]).
Proof.
  intros before (counted & <- & goes_on) allowed%N.leb_le t rest f all body. rewrite <- app_assoc in all.
  apply (before _ _ _ all). cbn [app dimacs_clauses]. now rewrite goes_on, counted, allowed.
Qed.

Lemma parse_zero ws variables missing done open w minus :
  parsed ws variables (N.succ missing) done open -> numeral w minus 0 ->
  parsed (ws ++ [w]) variables missing (done ++ [open]) [].
Proof.
  intros before (counted & _ & goes_on) t rest f all body length_f. rewrite <- app_assoc in *.
  apply (before _ _ _ all); cbn [app dimacs_clauses length]; [| lia]. now rewrite goes_on, counted, body.
Qed.

(** A last line feed adds no word. *)
Lemma parse_end t ws variables done pending :
  scanned (t ++ [x0a]) ws pending -> pending = [] \/ starts_with "%" pending = true -> parsed ws variables 0 done [] ->
  dimacs t = Some done.
Proof.
  intros all ending before. specialize (all []). rewrite !app_nil_r, words_of_lines, app_nil_r in all.
  rewrite <- (app_nil_r done). apply (before _ _ _ all); [| easy]. destruct ending as [-> | trailer]; [easy |].
  destruct pending as [| b pending]; [easy |]. now apply byte_dec_bl in trailer as ->.
Qed.
