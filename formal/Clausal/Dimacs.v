(** A DIMACS reader that takes a byte at a time and keeps only the clauses and the word at hand.
    Whatever it accepts, [Spec.dimacs] gives the same formula for the whole text. *)
From Coq Require Import Bool List NArith Lia Strings.Byte.
From Proofseal Require Import Spec Clausal.Row.
Import ListNotations.

(** * From words to clauses *)

Inductive phase :=
| ExpectP
| ExpectFormat
| ExpectVariables
| ExpectCount (variables : N)
(** [open] and [rows] are in reverse; [seen] counts the rows. *)
| InBody (variables count seen : N) (open : clause) (rows : list row)
| InTrailer (rows : list row)
| Malformed.

Definition the_end (p : phase) : option (list row) :=
  match p with
  | InBody _ count seen [] rows => if N.eqb seen count then Some rows else None
  | InTrailer rows => Some rows
  | _ => None
  end.

Definition take_word (p : phase) (w : text) : phase :=
  match p with
  | ExpectP => if same w ["p"%byte] then ExpectFormat else Malformed
  | ExpectFormat => if same w ["c"; "n"; "f"]%byte then ExpectVariables else Malformed
  | ExpectVariables => match natural (unsigned w) with Some variables => ExpectCount variables | None => Malformed end
  | ExpectCount variables =>
      match natural (unsigned w) with Some count => InBody variables count 0 [] [] | None => Malformed end
  | InBody variables count seen open rows =>
      if starts_with "%" w then match the_end p with Some all => InTrailer all | None => Malformed end else
      match natural (unsigned w) with
      | Some 0%N => InBody variables count (N.succ seen) [] (pack open :: rows)
      | Some (N.pos v) =>
          if N.leb (N.pos v) variables
          then InBody variables count seen ((if starts_with "-" w then Negated v else Plain v) :: open) rows
          else Malformed
      | None => Malformed
      end
  | InTrailer _ | Malformed => p
  end.

Lemma stays p ws : (forall w, take_word p w = p) -> fold_left take_word ws p = p.
Proof. intros fixed. induction ws; cbn; congruence. Qed.

Lemma body_sound variables count all ws : forall seen open rows,
  the_end (fold_left take_word ws (InBody variables count seen open rows)) = Some all ->
  exists f, dimacs_clauses variables (rev open) ws = Some f /\ (seen + N.of_nat (length f) = count)%N /\
            forall a, satisfies_rows a all <-> satisfies_cnf a f /\ satisfies_rows a rows.
Proof.
  assert (ending : forall seen open rows, the_end (InBody variables count seen open rows) = Some all ->
    exists f, dimacs_clauses variables (rev open) [] = Some f /\ (seen + N.of_nat (length f) = count)%N /\
              forall a, satisfies_rows a all <-> satisfies_cnf a f /\ satisfies_rows a rows).
  { intros seen [|] rows; cbn; [| easy]. destruct (N.eqb_spec seen count); intros [= ->].
    exists []. unfold satisfies_cnf; cbn. intuition lia. }
  induction ws as [| w ws IH]; intros seen open rows; [apply ending |].
  cbn [fold_left take_word dimacs_clauses]. destruct (starts_with "%" w).
  { specialize (ending seen open rows). destruct (the_end (InBody _ _ _ _ _)); now rewrite stays. }
  destruct (natural _) as [[| v] |]; [| destruct (N.leb _ _); [apply IH |] |]; try now rewrite stays.
  intros (f & parsed & counted & models)%IH; exists (rev open :: f); cbn [rev] in parsed; rewrite parsed.
  split; [easy |]; split; [cbn [length]; lia |]; intros a.
  rewrite models, satisfies_cons; unfold satisfies_rows; rewrite Forall_cons_iff, satisfies_pack.
  unfold satisfies_clause; setoid_rewrite <- in_rev; tauto.
Qed.

Lemma words_sound t all : the_end (fold_left take_word (dimacs_words t) ExpectP) = Some all ->
  exists f, dimacs t = Some f /\ represents all f.
Proof.
  unfold dimacs. destruct (dimacs_words t) as [| p ws]; [easy |]. cbn [fold_left take_word].
  destruct (same p _); [| now rewrite stays]. destruct ws as [| format ws]; [easy |]. cbn [fold_left take_word].
  destruct (same format _); [| now rewrite stays]. destruct ws as [| v ws]; [easy |]. cbn [fold_left take_word].
  destruct (natural _) as [variables |]; [| now rewrite stays]. destruct ws as [| n ws]; [easy |]. cbn [fold_left take_word].
  destruct (natural _) as [count |]; [| now rewrite stays].
  intros (f & parsed & counted & models)%body_sound. exists f. cbn in parsed, counted.
  rewrite parsed, counted, N.eqb_refl. split; [easy |]. intros a. rewrite models. intuition constructor.
Qed.

(** * From bytes to words *)

Inductive reader :=
| InComment (p : phase)
| Between (p : phase) (after_p : bool)
| InWord (p : phase) (reversed : text).

Definition read_byte (r : reader) (b : byte) : reader :=
  match r with
  | InComment p => if newline b then Between p false else r
  | Between p after_p =>
      if newline b then Between p false
      else if blank b then r
      else if Byte.eqb b "c" && negb after_p then InComment p
      else InWord p [b]
  | InWord p reversed =>
      if newline b then Between (take_word p (rev' reversed)) false
      else if blank b then let w := rev' reversed in Between (take_word p w) (same w ["p"%byte])
      else InWord p (b :: reversed)
  end.

Definition new_reader : reader := Between ExpectP false.

Definition read_chunk (r : reader) (chunk : text) : reader := fold_left read_byte chunk r.

Definition last_phase (r : reader) : phase :=
  match r with InComment p | Between p _ => p | InWord p reversed => take_word p (rev' reversed) end.

Definition finish (r : reader) : option (list row) := option_map (@rev' row) (the_end (last_phase r)).

Definition read (chunks : list text) : option (list row) := finish (fold_left read_chunk chunks new_reader).

(** Where a reader will be after the rest of its line. *)
Definition after_line (r : reader) (line : text) : phase :=
  match r with
  | InComment p => p
  | Between p after_p => fold_left take_word (uncommented after_p (words line)) p
  | InWord p reversed =>
      let pieces := split blank line in
      let w := rev reversed ++ hd [] pieces in
      fold_left take_word (w :: uncommented (same w ["p"%byte]) (filter (fun w => negb (same w [])) (tl pieces))) p
  end.

Lemma split_shape separator t : split separator t = hd [] (split separator t) :: tl (split separator t).
Proof. destruct t; cbn; [| destruct (separator _)]; easy. Qed.

Lemma after_empty_line r : after_line r [] = last_phase r.
Proof. destruct r; cbn; [easy .. |]. now rewrite app_nil_r, rev_alt. Qed.

Lemma after_line_cons r b line : newline b = false -> after_line r (b :: line) = after_line (read_byte r b) line.
Proof.
  intros inside. destruct r as [p | p after_p | p reversed]; cbn [read_byte]; rewrite inside; [easy | |].
  - unfold after_line at 1, words. cbn [split]. destruct (blank b); [easy |].
    cbn [filter same negb uncommented starts_with]. now destruct (_ && _).
  - unfold after_line at 1. cbn [split]. destruct (blank b); cbn [hd tl after_line rev].
    + now rewrite app_nil_r, rev_alt.
    + now rewrite <- app_assoc.
Qed.

Lemma read_chunk_spec t : forall r,
  last_phase (read_chunk r t) =
  fold_left take_word (flat_map (fun line => uncommented false (words line)) (tl (lines t))) (after_line r (hd [] (lines t))).
Proof.
  unfold read_chunk, lines. induction t as [| b t IH]; intros r; [symmetry; apply after_empty_line |].
  cbn [fold_left split]. rewrite IH. destruct (newline b) eqn:ends; cbn [hd tl]; [| now rewrite after_line_cons].
  rewrite after_empty_line. rewrite (split_shape newline t) at 3. cbn [flat_map]. rewrite fold_left_app.
  destruct r; cbn [read_byte]; now rewrite ends.
Qed.

Lemma read_chunks chunks : forall r, fold_left read_chunk chunks r = read_chunk r (concat chunks).
Proof. unfold read_chunk. induction chunks; intros r; cbn; now rewrite ?fold_left_app. Qed.

Theorem read_sound chunks rows : read chunks = Some rows -> exists f, dimacs (concat chunks) = Some f /\ represents rows f.
Proof.
  unfold read, finish. rewrite read_chunks, read_chunk_spec. generalize (concat chunks). intros t.
  pose proof (words_sound t) as sound. unfold dimacs_words, lines in *. rewrite split_shape in sound.
  cbn [flat_map] in sound. rewrite fold_left_app in sound. cbn [after_line new_reader].
  destruct (the_end _) as [all |]; intros [= <-]. destruct (sound all eq_refl) as (f & parsed & same_models).
  exists f. split; [easy |]. intros a. now rewrite satisfies_rev'.
Qed.
