(** Proof rules for Syntax.v. In them numbers are exact, and a write to one table leaves the others alone. In return they
    ask that no sum overflows and that each index lies in its table. *)
From Coq Require Import Bool List ZArith Lia.
From Proofseal Require Import WebAssembly.Language WebAssembly.Logic Imperative.Syntax.
Import ListNotations.
Local Open Scope Z_scope.

Ltac Zify.zify_post_hook ::= Z.div_mod_to_equations'.

Scheme Equality for name.
Scheme Equality for table.

Record machine := Machine { reg : name -> Z; tab : table -> Z -> Z }.

Definition set (s : machine) (x : name) (v : Z) : machine :=
  Machine (fun y => if name_beq y x then v else reg s y) (tab s).
Definition put (s : machine) (t : table) (index v : Z) : machine :=
  Machine (reg s) (fun u => if table_beq u t then update (tab s t) index v else tab s u).

Definition flip (l : Z) : Z := l + 1 - 2 * (l mod 2).
Definition signed (l sign : Z) : Z := if sign mod 2 =? 0 then l else flip l.
Definition compare (r : relation) (a b : Z) : bool :=
  match r with Less => a <? b | AtMost => a <=? b | Same => a =? b | Different => negb (a =? b) end.

Fixpoint exact (s : machine) (e : term) : Z :=
  match e with
  | Number z => z
  | Named x => reg s x
  | Plus a b => exact s a + exact s b
  | Minus a b => exact s a - exact s b
  | Times factor a => factor * exact s a
  | Half a => exact s a / 2
  | Flip a => flip (exact s a)
  | Signed a sign => signed (exact s a) (exact s sign)
  | Get t index offset => tab s t (match offset with O => exact s index | _ => exact s index + Z.of_nat offset end)
  | Bit r a b => Z.b2z (compare r (exact s a) (exact s b))
  | Choose r a b yes no => if compare r (exact s a) (exact s b) then exact s yes else exact s no
  end.

Definition table_start (s : machine) (t : table) : Z :=
  match t with Arena => 0 | _ => reg s arena_size + variables_before t * reg s variables end.
Definition table_size (s : machine) (t : table) : Z :=
  match t with
  | Arena => reg s arena_size
  | Marks | Counts => 2 * reg s variables
  | Mapped | Images | Names => reg s variables
  | Inbox => 1073741824 - reg s inbox
  end.

Fixpoint in_range (s : machine) (e : term) : Prop :=
  match e with
  | Number z => 0 <= z < 4294967296
  | Named _ => True
  | Plus a b => in_range s a /\ in_range s b /\ exact s a + exact s b < 4294967296
  | Minus a b => in_range s a /\ in_range s b /\ exact s b <= exact s a
  | Times factor a => in_range s a /\ 0 <= factor < 4294967296 /\ factor * exact s a < 4294967296
  | Half a | Flip a => in_range s a
  | Signed a b | Bit _ a b => in_range s a /\ in_range s b
  | Get t index offset => in_range s index /\ exact s index + Z.of_nat offset < table_size s t
  | Choose _ a b yes no => in_range s a /\ in_range s b /\ in_range s yes /\ in_range s no
  end.

Fixpoint is_true (s : machine) (c : condition) : Prop :=
  match c with
  | Is Less a b => exact s a < exact s b
  | Is AtMost a b => exact s a <= exact s b
  | Is Same a b => exact s a = exact s b
  | Is Different a b => exact s a <> exact s b
  | Both c d => is_true s c /\ is_true s d
  end.

Fixpoint testable (s : machine) (c : condition) : Prop :=
  match c with Is _ a b => in_range s a /\ in_range s b | Both c d => testable s c /\ testable s d end.

Definition laid_out (size count start : Z) : Prop :=
  0 <= size /\ 0 <= count /\ start = size + 7 * count /\ start < 1073741824.

Record represents (s : machine) (real : state) : Prop := {
  all_words : holds_words real;
  same_registers : forall x, registers real (register_of x) = reg s x;
  layout : laid_out (reg s arena_size) (reg s variables) (reg s inbox);
  same_tables : forall t index, 0 <= index < table_size s t -> memory real (table_start s t + index) = tab s t index;
}.

Lemma xor_one a : Z.lxor a 1 = flip a.
Proof.
  assert (even : forall h, Z.lxor (2 * h) 1 = 2 * h + 1).
  { intros h. symmetry. apply Z.add_nocarry_lxor. change 1 with (Z.ones 1). rewrite Z.land_ones; lia. }
  unfold flip. assert (a = 2 * (a / 2) \/ a = 2 * (a / 2) + 1) as [halves | halves] by lia; rewrite halves at 1.
  - rewrite even. lia.
  - rewrite <- even, Z.lxor_assoc, Z.lxor_0_r. lia.
Qed.

Lemma compare_apply r a b : apply (operator_of r) a b = Z.b2z (compare r a b).
Proof. now destruct r. Qed.

Local Ltac words := unfold place, wrap, is_word, laid_out in *; change (2 ^ 32) with 4294967296 in *;
  change (2 ^ 30) with 1073741824 in *.

Lemma place_located s real t index offset : represents s real -> value real index + Z.of_nat offset < table_size s t ->
  place (value real (located t index)) offset = table_start s t + (value real index + Z.of_nat offset).
Proof.
  intros [all same bounds _] inside. pose proof (value_word real index all).
  destruct t; cbn [located value apply raw variables_before table_start table_size] in *; rewrite ?same;
    try change (wrap ?z) with z at 3; words; rewrite ?(Z.mod_small _ 4294967296); rewrite ?Z.mod_small; lia.
Qed.

Lemma value_exact s real e : represents s real -> in_range s e -> value real (expression_of e) = exact s e.
Proof.
  intros same. assert (word : forall e, is_word (value real e)) by (intros; apply value_word, same).
  induction e; cbn [in_range expression_of value exact]; intros fits; rewrite ?compare_apply; cbn [apply];
    repeat match goal with
    | IH : _ -> value _ ?e = _ |- _ => pose proof (word e); specialize (IH ltac:(tauto)); revert IH
    end; intros; try rewrite (place_located s) by (easy || lia);
    repeat match goal with equal : value _ _ = _ |- _ => rewrite equal in *; clear equal end;
    try change (wrap 1) with 1.
  - now apply wrap_small.
  - apply same.
  - words. lia.
  - words. lia.
  - rewrite (wrap_small factor) by easy. apply wrap_small. words. nia.
  - reflexivity.
  - apply xor_one.
  - change 1 with (Z.ones 1). rewrite Z.land_ones by easy. change (2 ^ 1) with 2. unfold signed.
    destruct (Z.eqb_spec (exact s e2 mod 2) 0) as [-> |]; [apply Z.lxor_0_r |]. rewrite <- xor_one. f_equal. lia.
  - rewrite (same_tables _ _ same) by (words; lia). f_equal. destruct offset; lia.
  - reflexivity.
  - now destruct (compare _ _ _).
Qed.

Lemma value_test s real c : represents s real -> testable s c ->
  (value real (test_of c) = 1 /\ is_true s c) \/ (value real (test_of c) = 0 /\ ~ is_true s c).
Proof.
  intros same. induction c as [r a b | c IHc d IHd]; intros fits.
  - unfold test_of. rewrite (value_exact s) by easy. destruct r; cbn; [destruct (Z.ltb_spec (exact s a) (exact s b))
      | destruct (Z.leb_spec (exact s a) (exact s b)) | destruct (Z.eqb_spec (exact s a) (exact s b)) ..]; cbn; lia.
  - cbn. destruct (IHc (proj1 fits)) as [[-> ?] | [-> ?]], (IHd (proj2 fits)) as [[-> ?] | [-> ?]]; cbn; tauto.
Qed.

(** * What a statement may change *)

Fixpoint assigns (c : statement) (x : name) : bool :=
  match c with
  | Let y _ | Guess y _ => name_beq x y
  | Then a b | Branch _ a b => assigns a x || assigns b x
  | Repeat _ body => assigns body x
  | Rearrange => match x with arena_size | variables | inbox | cell => true | _ => false end
  | _ => false
  end.

Fixpoint writes (c : statement) (t : table) : bool :=
  match c with
  | Put u _ _ => table_beq t u
  | Then a b | Branch _ a b => writes a t || writes b t
  | Repeat _ body => writes body t
  | Rearrange => true
  | _ => false
  end.

Definition keeps (c : statement) (before after : machine) : Prop :=
  (forall x, assigns c x = false -> reg after x = reg before x) /\
    (forall t, writes c t = false -> tab after t = tab before t).

(** [after], but with all that is unchanged taken from [before], so that computation finds it unchanged. *)
Definition merge (assigned : name -> bool) (written : table -> bool) (before after : machine) : machine :=
  Machine (fun x => if assigned x then reg after x else reg before x) (fun t => if written t then
    tab after t else tab before t).

Definition alike (s u : machine) : Prop := (forall x, reg s x = reg u x) /\ (forall t, tab s t = tab u t).

Lemma represents_alike s u real : represents s real -> alike u s -> represents u real.
Proof.
  intros [] [regs tabs]. split; intros *; unfold table_start, table_size in *; rewrite ?regs, ?tabs; auto.
Qed.

Definition changes (c : statement) (assigned : name -> bool) (written : table -> bool) : Prop :=
  (forall x, assigned x = assigns c x) /\ (forall t, written t = writes c t).

Lemma merge_alike c assigned written before after :
  changes c assigned written -> keeps c before after -> alike (merge assigned written before after) after.
Proof.
  intros [names tables] [regs tabs]. split; intros x; cbn; rewrite ?names, ?tables.
  - specialize (regs x). destruct (assigns c x); [easy | now rewrite regs].
  - specialize (tabs x). destruct (writes c x); [easy | now rewrite tabs].
Qed.

(** * The rules *)

Definition wp (c : statement) (s : machine) (Q : machine -> Prop) : Prop :=
  forall real, represents s real ->
    ensures (command_of c) real (fun real => exists after, represents after real /\ keeps c s after /\ Q after).

Lemma wp_weaken c s (P Q : machine -> Prop) : wp c s P -> (forall after, P after -> Q after) -> wp c s Q.
Proof.
  intros sure implied real same. eapply ensures_weaken; [now apply sure |]. intros final (after & ? & ? & ?). eauto.
Qed.

Lemma wp_call c assigned written s (P Q : machine -> Prop) :
  wp c s P -> changes c assigned written ->
  (forall after, keeps c s after -> P after -> Q (merge assigned written s after)) -> wp c s Q.
Proof.
  intros sure changed implied real same. eapply ensures_weaken; [now apply sure |]. intros final (after & ? & kept & ?).
  exists (merge assigned written s after). pose proof (merge_alike _ _ _ _ _ changed kept) as equal.
  split; [eauto using represents_alike |]. split; [| auto].
  destruct equal as [regs tabs], kept. split; intros; rewrite ?regs, ?tabs; auto.
Qed.

Lemma wp_word x c s Q : (0 <= reg s x < 4294967296 -> wp c s Q) -> wp c s Q.
Proof. intros sure real same. apply sure, same. rewrite <- (same_registers _ _ same). apply same. Qed.

Lemma wp_pass s (Q : machine -> Prop) : Q s -> wp Pass s Q.
Proof. intros ? real ?. apply ensures_skip. now exists s. Qed.

Lemma wp_refuse s Q : wp Refuse s Q.
Proof. intros real _. apply ensures_trap. Qed.

Definition is_free (x : name) : bool := match x with arena_size | variables | inbox => false | _ => true end.

Lemma register_eqb x y : Nat.eqb (register_of x) (register_of y) = name_beq x y.
Proof. now destruct x, y. Qed.

Lemma wp_assign c x e s (Q : machine -> Prop) :
  command_of c = Assign (register_of x) e -> (forall y, assigns c y = name_beq y x) -> is_free x = true ->
  (forall real, represents s real -> Q (set s x (value real e))) -> wp c s Q.
Proof.
  intros compiled assigned free sure real same. rewrite compiled. apply ensures_assign. exists (set s x (value real e)).
  split; [| split; [| auto]].
  - destruct same as [all regs bounds tabs]. split.
    + auto using assign_words, value_word.
    + intros y. cbn. unfold assign. now rewrite register_eqb, regs.
    + now destruct x.
    + now destruct x.
  - split; [| easy]. intros y. rewrite assigned. cbn. now intros ->.
Qed.

Lemma wp_let x e s (Q : machine -> Prop) :
  is_free x = true -> in_range s e -> Q (set s x (exact s e)) -> wp (Let x e) s Q.
Proof. intros. eapply wp_assign; try easy. intros. now rewrite (value_exact s). Qed.

Lemma wp_guess x e s (Q : machine -> Prop) :
  is_free x = true -> (forall v, 0 <= v < 4294967296 -> Q (set s x v)) -> wp (Guess x e) s Q.
Proof. intros ? any. eapply wp_assign; try easy. intros real []. now apply any, value_word. Qed.

Lemma wp_put t index e s (Q : machine -> Prop) :
  in_range s (Get t index 0) /\ in_range s e -> Q (put s t (exact s index) (exact s e)) -> wp (Put t index e) s Q.
Proof.
  intros [[? inside] ?] ? real same. apply ensures_store.
  pose proof (value_word real (expression_of index) (all_words _ _ same)) as positive.
  pose proof (value_word real (expression_of e) (all_words _ _ same)).
  rewrite (place_located s); rewrite ?(value_exact s) in * by easy; try easy.
  eexists. split; [| split; [| eassumption]].
  - destruct same as [all regs bounds tabs]. split; [now apply update_words | easy | easy |].
    intros u other within. specialize (tabs u other within). change (table_start (put _ _ _ _) u) with (table_start s u).
    cbn [memory put tab]. unfold update at 1. rewrite tabs. clear tabs. words.
    destruct t, u; cbn [table_beq table_start table_size variables_before put reg] in *; unfold update;
      repeat match goal with |- context [?a =? ?b] => destruct (Z.eqb_spec a b) end; (reflexivity || lia).
  - split; [easy |]. intros u. cbn. now intros ->.
Qed.

Local Ltac kept :=
  repeat match goal with H : keeps _ _ _ |- _ => destruct H end; split; cbn; intros ? []%orb_false_iff; auto.

Lemma wp_then first second s Q : wp first s (fun s => wp second s Q) -> wp (Then first second) s Q.
Proof.
  intros sure real same. apply ensures_seq. eapply ensures_weaken; [now apply sure |].
  intros between (middle & ? & ? & rest). eapply ensures_weaken; [now apply rest |]. intros final (after & ? & ? & ?).
  exists after. split; [easy | split; [| easy]]. kept; [transitivity (reg middle x) | transitivity (tab middle t)]; auto.
Qed.

Lemma wp_branch c yes no s Q :
  testable s c -> (is_true s c -> wp yes s Q) -> (~ is_true s c -> wp no s Q) -> wp (Branch c yes no) s Q.
Proof.
  intros fits if_yes if_no real same.
  apply ensures_if; destruct (value_test s real c same fits) as [[-> ?] | [-> ?]]; try easy; intros _;
    (eapply ensures_weaken; [now (apply if_yes + apply if_no) |]); intros final (after & ? & ? & ?); exists after;
    (split; [easy | split; [kept | easy]]).
Qed.

Lemma wp_repeat (I : machine -> Prop) assigned written c body s (Q : machine -> Prop) :
  changes body assigned written -> I (merge assigned written s s) ->
  (forall u, I (merge assigned written s u) ->
     let u := merge assigned written s u in
     testable u c /\ (is_true u c -> wp body u (fun after => I (merge assigned written s after))) /\
       (~ is_true u c -> Q u)) ->
  wp (Repeat c body) s Q.
Proof.
  intros changed first turn real same. set (at_turn := merge assigned written s) in *.
  assert (kept : forall u, keeps body s (at_turn u)).
  { destruct changed as [names tables]. split; intros x; cbn; rewrite ?names, ?tables; now intros ->. }
  apply (ensures_while (fun real => exists u, represents (at_turn u) real /\ I (at_turn u))).
  - exists s. split; [| easy]. eapply represents_alike, merge_alike; now eauto.
  - intros now (u & same_now & (fits & going & _)%turn).
    destruct (value_test _ _ c same_now fits) as [[_ ?] | [-> _]]; [intros _ | easy].
    eapply ensures_weaken; [now apply going |]. intros final (after & ? & [] & ?). exists after. split; [| easy].
    eapply represents_alike, merge_alike; eauto. destruct (kept u).
    split; intros x ?; [transitivity (reg (at_turn u) x) | transitivity (tab (at_turn u) x)]; auto.
  - intros now (u & same_now & (fits & _ & ended)%turn).
    destruct (value_test _ _ c same_now fits) as [[-> _] | [_ ?]]; [easy | intros _].
    exists (at_turn u). split; [easy | split; [apply kept | auto]].
Qed.

Definition rearranged (s : machine) (any : Z -> Z) : machine :=
  let start := reg s address + 7 * reg s variable in
  Machine (reg (set (set (set (set s arena_size (reg s address)) variables (reg s variable)) inbox start) cell start))
    (fun t => match t with
              | Arena => fun a => if a <? reg s arena_size then tab s Arena a else 0
              | Inbox => any
              | _ => fun _ => 0
              end).

Lemma wp_rearrange s (Q : machine -> Prop) :
  reg s arena_size <= reg s address /\ 0 <= reg s variable /\ reg s address + 7 * reg s variable < 1073741824 ->
  (forall any, Q (rearranged s any)) -> wp Rearrange s Q.
Proof.
  intros fits sure real [all regs bounds tabs]. set (start := reg s address + 7 * reg s variable) in *.
  set (moved := set (set (set s arena_size (reg s address)) variables (reg s variable)) inbox start).
  do 4 apply ensures_seq, ensures_assign.
  apply (ensures_while (fun now => exists c, holds_words now /\ reg s arena_size <= c <= start /\
    (forall x, registers now (register_of x) = reg (set moved cell c) x) /\
    forall a, a < c -> memory now a = if a <? reg s arena_size then memory real a else 0)).
  - exists (reg s arena_size). split; [repeat (apply assign_words || apply value_word); easy |]. split; [lia |]. split.
    + intros x. cbn [registers value raw apply]. unfold assign. rewrite !register_eqb, !regs.
      destruct x; try reflexivity. cbn [name_beq set reg moved]. change (wrap 7) with 7. words. lia.
    + intros a ->%Z.ltb_lt. reflexivity.
  - intros now (c & words_now & range & regs_now & zeroed). cbn [value raw apply]. rewrite !regs_now.
    cbn [set reg name_beq moved].
    destruct (Z.ltb_spec c start); [intros _ | easy]. apply ensures_seq, ensures_store, ensures_assign. exists (c + 1).
    split; [apply assign_words; [| apply value_word]; now apply update_words |]. split; [lia |].
    cbn [registers memory value raw apply]. rewrite !regs_now. cbn [set reg name_beq]. change (wrap 1) with 1. split.
    + intros x. unfold assign. rewrite register_eqb, regs_now. cbn [set reg].
      destruct (name_beq x cell); [words; lia | easy].
    + intros a ?. unfold update. destruct (Z.eqb_spec a (place c 0)); words; [| apply zeroed; lia].
      destruct (Z.ltb_spec a (reg s arena_size)); lia.
  - intros now (c & words_now & range & regs_now & zeroed). cbn [value raw apply]. rewrite !regs_now.
    cbn [set reg name_beq moved].
    destruct (Z.ltb_spec c start); [easy | intros _]. replace c with start in * by lia.
    exists (rearranged s (fun index => memory now (start + index))). split; [| split; [| easy]].
    + split; [easy | easy | cbn [rearranged reg set name_beq]; words; lia |]. intros t index.
      destruct t; cbn [table_size table_start variables_before rearranged reg tab set name_beq]; intros within; [..
      | easy];
        rewrite zeroed by (words; lia); repeat match goal with |- context [?a <? ?b] => destruct (Z.ltb_spec a b) end;
        try (words; lia).
      apply (tabs Arena). cbn [table_size]. lia.
    + split; [now intros [] | easy].
Qed.

Lemma wp_ensures c s real Q : wp c s Q -> represents s real ->
  ensures (command_of c) real (fun real => exists after, represents after real /\ Q after).
Proof. intros sure same. eapply ensures_weaken; [now apply sure |]. intros final (after & ? & _ & ?). eauto. Qed.

Global Opaque wp.
