(** Whatever the chunks, if the reader does not trap, it writes the clauses that [Spec.dimacs] finds in the text. *)
From Coq Require Import Bool List ZArith Lia ZifyBool Strings.Byte.
From Proofseal Require Import Spec.
From Proofseal.WebAssembly Require Import Language Logic Host.
From Proofseal.Imperative Require Import Reader ReaderWords.
Import ListNotations.
Local Open Scope Z_scope.

(** * Bytes as numbers *)

Definition code (b : Byte.byte) : Z := Z.of_N (to_N b).

Lemma code_range b : 0 <= code b < 256.
Proof. pose proof (to_N_bounded b). unfold code. lia. Qed.

Lemma code_is b c : code b = code c -> b = c.
Proof. intros same%N2Z.inj. generalize (of_to_N b). rewrite same, of_to_N. congruence. Qed.

Lemma code_digit b : 48 <= code b < 58 -> digit b = Some (Z.to_N (code b - 48)).
Proof. intros [low%Z.leb_le high%Z.ltb_lt]. destruct b; reflexivity || discriminate. Qed.

Lemma code_newline b : newline b = (code b =? 10).
Proof. now destruct b. Qed.

Lemma code_space b : space b = (code b =? 32) || (9 <=? code b) && (code b <? 14).
Proof. now destruct b. Qed.

(** * What the registers mean *)

Definition approximates (number : Z) (n : N) : Prop :=
  0 <= number <= Z.of_N n /\ (number < 2 ^ 31 -> number = Z.of_N n).

(** By [mode], [number] and [negated]: the start of the word at hand. *)
Inductive spells : Z -> Z -> Z -> text -> Prop :=
| InNumeral mode number minus sign digits n :
    signs sign minus -> decimal 0 digits = Some n -> approximates number n ->
    mode = AFTER_SIGN \/ mode = IN_NUMBER /\ digits <> [] -> spells mode number (Z.b2z minus) (sign ++ digits)
| Between : spells BETWEEN 0 0 []
| InComment : spells IN_COMMENT 0 0 ["c"%byte]
| InTrailer rest : spells IN_TRAILER 0 0 ("%"%byte :: rest)
| AfterP : spells AFTER_P 0 0 ["p"%byte]
| BeforeFormat : spells BEFORE_FORMAT 0 0 ["p"; " "]%byte
| AfterC : spells AFTER_C 0 0 ["p"; " "; "c"]%byte
| AfterN : spells AFTER_N 0 0 ["p"; " "; "c"; "n"]%byte
| AfterF : spells AFTER_F 0 0 ["p"; " "; "c"; "n"; "f"]%byte.

(** By [stage], [largest], [missing] and [in_clause]: the words so far, and all that has been written. *)
Inductive stands : Z -> Z -> Z -> Z -> list text -> list Z -> Prop :=
| AtHeader : stands HEADER 0 0 0 [] []
| AtVariables : stands VARIABLES 0 0 0 p_cnf []
| AtCount largest v variables :
    natural (unsigned v) = Some variables -> 0 <= largest < 2 ^ 31 -> largest <= Z.of_N variables ->
    stands COUNT largest 0 0 (p_cnf ++ [v]) []
| InBody largest missing in_clause ws out variables done open :
    parsed ws variables (Z.to_N missing) done open -> out = clause_words done ++ map literal_word open ->
    Forall is_word out ->
    0 <= largest < 2 ^ 31 -> largest <= Z.of_N variables -> is_word missing -> (in_clause = 0 -> open = []) ->
    stands BODY largest missing in_clause ws out.

(** The reader has taken the text [t]. Its earlier calls have written [earlier]. *)
Definition follows (t : text) (earlier : list Z) (s : state) : Prop :=
  let r := registers s in
  exists ws pending,
    scanned t ws pending /\ spells (r mode) (r number) (r negated) pending /\
    stands (r stage) (r largest) (r missing) (r in_clause) ws (earlier ++ output written s) /\
    (AFTER_P <= r mode -> r stage = HEADER).

(** * Symbolic execution *)

Lemma or_bits a b : Z.lor (Z.b2z a) (Z.b2z b) = Z.b2z (a || b).
Proof. now destruct a, b. Qed.

Lemma bit_set b : Z.b2z b <> 0 -> b = true.
Proof. now destruct b. Qed.

Lemma bit_clear b : Z.b2z b = 0 -> b = false.
Proof. now destruct b. Qed.

Local Ltac Zify.zify_post_hook ::= Z.div_mod_to_equations.
Local Ltac arithmetic := unfold approximates, is_word, wrap, place, outbox in *; lia.

Local Ltac simplify :=
  cbn [value apply registers memory is is_space]; unfold assign;
  cbn [Nat.eqb size written mode stage number negated largest missing in_clause index byte];
  repeat match goal with
  | |- context [Z.of_N (Ascii.N_of_ascii ?c)] => let v :=
    eval cbv in (Z.of_N (Ascii.N_of_ascii c)) in change (Z.of_N (Ascii.N_of_ascii c)) with v
  | |- context [wrap 0] => change (wrap 0) with 0
  | |- context [wrap (Zpos ?p)] => change (wrap (Zpos p)) with (Zpos p)
  end; rewrite ?or_bits.

Local Ltac condition := simplify; let H := fresh "test" in intros H; try apply bit_set in H; try apply bit_clear in H.

(** Leaves a goal for each path that does not trap, and for each command that has a name. *)
Local Ltac paths :=
  repeat lazymatch goal with
  | |- ensures Skip _ _ => apply ensures_skip
  | |- ensures Trap _ _ => apply ensures_trap
  | |- ensures (Assign _ _) _ _ => apply ensures_assign
  | |- ensures (Store _ _ _) _ _ => apply ensures_store
  | |- ensures (Seq _ _) _ _ => apply ensures_seq
  | |- ensures (If _ _ _) _ _ => apply ensures_if; condition
  | |- ensures (require _) _ _ => unfold require at 1
  | |- ensures require_end _ _ => unfold require_end at 1
  | |- ensures (emit _) _ _ => unfold emit at 1
  end.

Definition room (s : state) : Prop := 0 <= registers s written <= outbox.

Lemma output_kept r s : r written = registers s written -> output written (State r (memory s)) = output written s.
Proof. unfold output. cbn [registers memory]. now intros ->. Qed.

Lemma output_grown r s v : room s -> r written = wrap (registers s written + 1) ->
  output written (State r (update (memory s) (place (wrap (registers s written + 65536)) 0) v)) =
  output written s ++ [v].
Proof.
  unfold room, output, update. cbn [registers memory]. intros fits ->.
  replace (Z.to_nat (wrap _)) with (S (Z.to_nat (registers s written))) by arithmetic.
  replace (place _ _) with (outbox + registers s written) by arithmetic. rewrite seq_S, map_app. cbn [map]. f_equal.
  - apply map_ext_in. intros i below%in_seq. now replace (_ =? _) with false by lia.
  - now replace (_ =? _) with true by lia.
Qed.

(** * One byte *)

Lemma clause_words_snoc done open : clause_words (done ++ [open]) = (clause_words done ++ map literal_word open) ++ [0].
Proof. unfold clause_words. rewrite flat_map_app. cbn. now rewrite app_nil_r, app_assoc. Qed.

Lemma words_snoc out w : Forall is_word out -> is_word w -> Forall is_word (out ++ [w]).
Proof. intros. apply Forall_app. auto. Qed.

Local Ltac restate := unfold follows; simplify; rewrite ?output_kept by reflexivity.
(** Uses each equation that gives a register's value. *)
Local Ltac known := repeat match goal with
  | H : ?v = registers _ _ |- _ => rewrite <- H in *; clear H
  end.
Local Ltac cases H := inversion H; try (exfalso; lia); subst; known.
Local Ltac byte_is b c :=
  assert (b = c) as -> by (apply code_is; change (code b = Z.of_N (to_N c)); cbn [to_N Z.of_N]; lia).

Lemma take_digit_sound t earlier s b : follows t earlier s -> registers s byte = code b ->
  registers s mode <= IN_NUMBER -> 48 <= code b < 58 -> ensures take_digit s (follows (t ++ [b]) earlier).
Proof.
  intros (ws & pending & scan & word & so_far & _) at_hand early is_digit.
  assert (exists minus sign digits n, signs sign minus /\ decimal 0 digits = Some n /\
            approximates (registers s number) n /\ registers s negated = Z.b2z minus /\ pending = sign ++ digits)
    as (minus & sign & digits & n & ? & counted & close & sign_is & ->).
  { cases word; [now exists minus, sign, digits, n | exists false, [], [], 0%N; repeat constructor; easy]. }
  apply (decimal_snoc _ _ _ (code_digit _ is_digit)) in counted. apply (scan_keep _ _ _ b) in scan.
  rewrite <- app_assoc in scan.
  unfold take_digit. paths; restate; rewrite sign_is, ?at_hand; do 2 eexists; (split; [exact scan | split; [| easy]]).
  all: eapply InNumeral; eauto; [arithmetic | right; now destruct digits].
Qed.

Lemma take_number_sound t earlier s b : follows t earlier s -> room s ->
  registers s mode = IN_NUMBER -> space b = true -> ensures take_number s (follows (t ++ [b]) earlier).
Proof.
  intros (ws & pending & scan & word & so_far & _) fits in_number ends.
  inversion word as [? ? minus sign digits n signed counted close [| [_ some]] | | | | | | | |]; try lia; subst.
  destruct (take_numeral _ _ _ _ signed some counted) as (is_numeral & word_ends).
  apply scan_word with (2 := word_ends b ends) in scan. clear word word_ends ends.
  unfold take_number. paths; restate; do 2 eexists; (split; [exact scan | split; [constructor | split; [| easy]]]).
  all: rewrite ?output_grown, ?app_assoc by easy; set (out := earlier ++ _) in *; clearbody out; cases so_far.
  - destruct n as [| v]; [arithmetic |].
    replace (wrap _) with (literal_word (if minus then Negated v else Plain v))
      by (destruct minus; cbn [literal_word Z.b2z]; arithmetic).
    eapply InBody; [eapply parse_literal; eauto; arithmetic | now rewrite map_app, app_assoc | | easy ..].
    apply words_snoc; [easy | destruct minus; cbn [literal_word]; arithmetic].
  - assert (n = 0%N) as -> by arithmetic.
    eapply InBody with (done := done ++ [open]) (open := []); eauto using wrap_word; [| | now apply words_snoc].
    + eapply parse_zero; eauto. now replace (N.succ _) with (Z.to_N (registers s missing)) by arithmetic.
    + now rewrite clause_words_snoc, app_nil_r.
  - eapply InBody with (done := []) (open := []); eauto; [| arithmetic].
    replace (Z.to_N _) with n by arithmetic. apply parse_header; [easy | apply is_numeral].
  - eapply AtCount; [apply is_numeral | ..]; destruct (Z.leb_spec (registers s number) 0x7fffffff); cbn [Z.b2z Z.eqb];
      arithmetic.
Qed.

Lemma begin_word_sound t earlier s b : follows t earlier s -> registers s byte = code b ->
  registers s mode = BETWEEN -> ensures begin_word s (follows (t ++ [b]) earlier).
Proof.
  intros (ws & pending & scan & word & so_far & _) at_hand between. pose proof (code_range b).
  pose proof (scan_keep _ _ _ b scan) as kept.
  assert (0 = registers s number /\ 0 = registers s negated /\ pending = [])
    as (no_number & no_sign & ->) by now cases word. clear word.
  unfold begin_word. paths; restate; rewrite <- no_number, <- ?no_sign, ?between; rewrite at_hand in *; exists ws.
  2: { exists []. split; [| now repeat constructor]. apply (scan_byte _ _ _ _ _ scan). intros rest. apply skip_space.
       rewrite code_space. arithmetic. }
  all: exists [b]; (split; [exact kept | split; [| split; [exact so_far | lia]]]).
  - byte_is b "-"%byte. apply (InNumeral _ _ true _ [] 0 Minus); now auto.
  - byte_is b "c"%byte. constructor.
  - byte_is b "+"%byte. apply (InNumeral _ _ false _ [] 0 Plus); now auto.
  - byte_is b "%"%byte. constructor.
  - byte_is b "p"%byte. constructor.
Qed.

Lemma take_header_byte_sound t earlier s b : follows t earlier s -> registers s byte = code b ->
  AFTER_P <= registers s mode -> ensures take_header_byte s (follows (t ++ [b]) earlier).
Proof.
  intros (ws & pending & scan & word & so_far & header) at_hand in_header. specialize (header in_header).
  pose proof (code_range b). pose proof (scan_keep _ _ _ b scan) as kept.
  unfold take_header_byte. paths; restate; rewrite at_hand in *.
  - set (out := earlier ++ _) in *. clearbody out. cases word. cases so_far. exists p_cnf, [].
    split; [| now repeat constructor].
    apply (scan_word _ _ _ _ _ scan). intros rest. apply take_format. rewrite code_space. arithmetic.
  - byte_is b "f"%byte. cases word. do 2 eexists. split; [exact kept | now repeat constructor].
  - byte_is b "n"%byte. cases word. do 2 eexists. split; [exact kept | now repeat constructor].
  - byte_is b "c"%byte. cases word. do 2 eexists. split; [exact kept | now repeat constructor].
  - assert (is_blank : space b = true) by (rewrite code_space; arithmetic).
    unfold space in is_blank. rewrite code_newline, test4 in is_blank.
    exists ws, ["p"; " "]%byte. cases word; (split; [| now repeat constructor]).
    all: apply (scan_byte _ _ _ _ _ scan); intros rest; now apply skip_after_p.
Qed.

Lemma take_byte_sound t earlier s b : follows t earlier s -> registers s byte = code b -> room s ->
  ensures take_byte s (follows (t ++ [b]) earlier).
Proof.
  intros before at_hand fits. pose proof (code_range b). unfold take_byte. paths; rewrite ?at_hand in *.
  - apply take_digit_sound; auto; arithmetic.
  - apply take_number_sound; rewrite ?code_space; auto; arithmetic.
  - apply begin_word_sound; auto; lia.
  - destruct before as (ws & pending & scan & word & so_far & _). restate. cases word. exists ws, [].
    split; [| now repeat constructor].
    apply (scan_byte _ _ _ _ _ scan). intros rest. cbn [app]. now rewrite skip_comment, code_newline, test1.
  - destruct before as (ws & pending & scan & word & so_far). exists ws, pending. split; [| easy]. cases word.
    apply (scan_byte _ _ _ _ _ scan). intros rest. cbn [app]. now rewrite skip_comment, code_newline, test1.
  - destruct before as (ws & pending & scan & word & so_far). exists ws, (pending ++ [b]).
    split; [now apply scan_keep | split; [| easy]]. cases word. constructor.
  - apply take_header_byte_sound; auto. lia.
Qed.

(** It writes at most one word, and leaves the text and the loop's registers alone. *)
Lemma take_byte_frame s : room s -> ensures take_byte s (fun after =>
  registers after size = registers s size /\ registers after index = registers s index /\
  0 <= registers after written <= registers s written + 1 /\ forall a, a < outbox -> memory after a = memory s a).
Proof.
  unfold room, take_byte, take_digit, take_number, begin_word, take_header_byte. intros fits.
  paths; simplify; clear - fits; repeat split; try arithmetic.
  all: intros a below; unfold update; now replace (a =? _) with false by arithmetic.
Qed.

(** * Whole calls *)

Lemma ensures_both c s (P Q : state -> Prop) : ensures c s P -> ensures c s Q -> ensures c s (fun s => P s /\ Q s).
Proof. unfold ensures. eauto. Qed.

Lemma firstn_snoc {A} (default : A) l :
  forall n, (n < length l)%nat -> firstn (S n) l = firstn n l ++ [nth n l default].
Proof.
  induction l as [| x l IH]; intros [| n] below; cbn [length] in below; try easy. cbn [firstn nth app]. f_equal.
  apply IH. lia.
Qed.

(** Between calls: [all] is all that has been written. *)
Definition rests (t : text) (all : list Z) (s : state) : Prop :=
  exists earlier, follows t earlier s /\ all = earlier ++ output written s.

Lemma resume t all s after : rests t all s -> registers after written = 0 ->
  (forall x, is_persistent x = true -> x <> written -> registers after x = registers s x) -> follows t all after.
Proof.
  intros (earlier & before & ->) none same. unfold follows. unfold output at 2. cbv zeta.
  now rewrite none, !same, app_nil_r.
Qed.

Local Ltac resume before :=
  apply (resume _ _ _ _ before); [reflexivity |]; intros x kept other; unfold enter, assign; cbn [registers];
  repeat match goal with |- context [Nat.eqb x ?y] => destruct (Nat.eqb_spec x y) as [-> |]; [easy |] end;
  now rewrite kept.

Lemma read_sound t all chunk before filled :
  rests t all before -> count chunk <= outbox -> puts 0 (map code chunk) before filled ->
  ensures read (enter (count chunk) 0 filled) (follows (t ++ chunk) all).
Proof.
  intros at_rest short (_ & _ & ->). unfold read, count in *. paths.
  apply (ensures_while (fun s => exists n, (n <= length chunk)%nat /\ follows (t ++ firstn n chunk) all s /\
    registers s size = Z.of_nat (length chunk) /\ registers s index = Z.of_nat n /\
    0 <= registers s written <= Z.of_nat n /\
    forall i, (i < length chunk)%nat -> memory s (Z.of_nat i) = code (nth i chunk x00))).
  - exists 0%nat. rewrite app_nil_r. split; [lia | split; [resume at_rest |]]. unfold enter. simplify.
    repeat split; try arithmetic.
    intros i below. rewrite map_length. replace (_ && _) with true by lia. rewrite Z.sub_0_r, Nat2Z.id.
    apply (map_nth code _ x00).
  - clear at_rest. intros s (n & _ & so_far & size_is & index_is & few & text_is). condition. paths.
    assert (fits : room s) by (unfold room; arithmetic).
    eapply ensures_weaken;
      [apply ensures_both;
        [apply (take_byte_sound (t ++ firstn n chunk) all _ (nth n chunk x00)) | apply take_byte_frame] |];
      try easy.
    + simplify. rewrite <- text_is by lia. f_equal. arithmetic.
    + intros after. simplify. intros (next & size_kept & index_kept & one_more & text_kept). paths. exists (S n).
      rewrite (firstn_snoc x00), app_assoc by lia. split; [lia | split; [exact next |]]. simplify.
      repeat split; try arithmetic.
      intros i below. rewrite text_kept by lia. auto.
  - intros s (n & _ & so_far & size_is & index_is & _). condition. now rewrite firstn_all2 in so_far by lia.
Qed.

Lemma reading_rests t all s : reading read written t all s -> rests t all s.
Proof.
  induction 1 as [| t all chunk before filled after _ IH short put returned].
  - exists []. split; [| easy]. exists [], []. now repeat constructor.
  - exists all. split; [| easy]. eapply ensures_returns, read_sound; eauto.
Qed.

Lemma finish_sound t all s : rests t all s -> ensures finish (enter 0 0 s) (fun after =>
  exists f, dimacs t = Some f /\ all ++ output written after = clause_words f /\ Forall is_word (clause_words f)).
Proof.
  intros at_rest. unfold finish. paths.
  eapply ensures_weaken; [apply (take_byte_sound t all _ x0a); [resume at_rest | easy ..] |].
  intros after (ws & pending & scan & word & so_far & _). paths. set (out := all ++ _) in *. clearbody out.
  inversion so_far as [| | | ? ? ? ? ? variables done open so_far_parsed out_is all_words _ _ _ closed]; try lia.
  subst largest missing in_clause.
  rewrite closed in * by lia. rewrite app_nil_r in out_is. exists done. rewrite <- out_is. split; [| easy].
  apply (parse_end _ _ variables _ _ scan); [cases word; auto |].
  now replace 0%N with (Z.to_N (registers after missing)) by lia.
Qed.

(** That each literal is a word says that its variable is below 2^31. *)
Theorem reads_sound t all : reads read finish written t all ->
  exists f, dimacs t = Some f /\ all = clause_words f /\ Forall is_word (clause_words f).
Proof.
  intros (earlier & before & after & so_far%reading_rests & returned & ->).
  exact (ensures_returns _ _ _ _ _ _ returned (finish_sound _ _ _ so_far)).
Qed.
