(** Partial correctness of commands. A trap establishes anything, since it is a refusal. *)
From Coq Require Import Bool ZArith Lia.
From Proofseal Require Import WebAssembly.Language.
Local Open Scope Z_scope.

(** An expression's value, if it does not trap. *)
Fixpoint value (s : state) (e : expression) : Z :=
  match e with
  | Const z => wrap z
  | Register x => registers s x
  | Binary o a b => apply o (value s a) (value s b)
  | Select a b c => if value s c =? 0 then value s b else value s a
  | Load a offset => memory s (place (value s a) offset)
  end.

Lemma eval_value size s e : forall v, eval size s e = Some v -> v = value s e.
Proof.
  induction e; cbn; intros v; repeat match goal with
    | IH : forall v, ?run = Some v -> _ |- _ => destruct run; [rewrite <- (IH _ eq_refl) | easy]; clear IH
    end; try destruct (_ <? _); congruence.
Qed.

Definition holds_words (s : state) : Prop := (forall x, is_word (registers s x)) /\ (forall a, is_word (memory s a)).

Lemma wrap_word z : is_word (wrap z).
Proof. now apply Z.mod_pos_bound. Qed.

Lemma wrap_small z : is_word z -> wrap z = z.
Proof. apply Z.mod_small. Qed.

Lemma bitwise_word (f : Z -> Z -> Z) (g : bool -> bool -> bool) a b :
  (forall a b n, Z.testbit (f a b) n = g (Z.testbit a n) (Z.testbit b n)) -> g false false = false ->
  is_word a -> is_word b -> is_word (f a b).
Proof.
  intros bits zero <-%wrap_small <-%wrap_small. replace (f _ _) with (wrap (f (wrap a) (wrap b))); [apply wrap_word |].
  apply Z.bits_inj'. intros n ?. unfold wrap. destruct (Z.lt_ge_cases n 32).
  - now rewrite Z.mod_pow2_bits_low.
  - now rewrite bits, !Z.mod_pow2_bits_high by lia.
Qed.

Lemma apply_word o a b : is_word a -> is_word b -> is_word (apply o a b).
Proof.
  intros word_a word_b. assert (bit : forall c, is_word (Z.b2z c)) by now intros [].
  destruct o; cbn [apply]; auto using wrap_word.
  - now apply (bitwise_word _ _ _ _ Z.land_spec).
  - now apply (bitwise_word _ _ _ _ Z.lor_spec).
  - now apply (bitwise_word _ _ _ _ Z.lxor_spec).
  - assert (0 < 2 ^ (b mod 32)) by (apply Z.pow_pos_nonneg, Z.mod_pos_bound; lia).
    unfold is_word in *. split; [apply Z.div_pos | apply Z.div_lt_upper_bound]; nia.
Qed.

Lemma value_word s e : holds_words s -> is_word (value s e).
Proof. intros []. induction e; cbn [value]; auto using wrap_word, apply_word. now destruct (_ =? _). Qed.

Lemma assign_words s x v : holds_words s -> is_word v -> holds_words (State (assign (registers s) x v) (memory s)).
Proof. intros [] ?. split; cbn; [| easy]. intros y. unfold assign. now destruct (Nat.eqb y x). Qed.

Lemma update_words s a v : holds_words s -> is_word v -> holds_words (State (registers s) (update (memory s) a v)).
Proof. intros [] ?. split; cbn; [easy |]. intros b. unfold update. now destruct (b =? a). Qed.

Lemma initial_words : holds_words initial.
Proof. now split. Qed.

Lemma enter_words first second s : holds_words s -> holds_words (enter first second s).
Proof.
  intros []. split; cbn; [| easy]. intros x. unfold assign.
  destruct (Nat.eqb x 1), (Nat.eqb x 0), (is_persistent x); now auto using wrap_word.
Qed.

(** If the command ends without a trap, [Q] holds then. *)
Definition ensures (c : command) (s : state) (Q : state -> Prop) : Prop :=
  forall size fuel after, run size fuel c s = Some after -> Q after.

Local Ltac evaluate :=
  repeat match goal with
  | |- context [eval ?size ?s ?e] => let E := fresh in destruct (eval size s e) eqn:E; [apply eval_value in E as -> | easy]
  end.

Lemma ensures_weaken c s (P Q : state -> Prop) : ensures c s P -> (forall after, P after -> Q after) -> ensures c s Q.
Proof. unfold ensures. eauto. Qed.

Lemma ensures_skip s (Q : state -> Prop) : Q s -> ensures Skip s Q.
Proof. now intros ? size [|] after [= <-]. Qed.

Lemma ensures_trap s Q : ensures Trap s Q.
Proof. now intros size [|]. Qed.

Lemma ensures_assign x e s (Q : state -> Prop) :
  Q (State (assign (registers s) x (value s e)) (memory s)) -> ensures (Assign x e) s Q.
Proof. intros ? size [|] after; cbn; [easy |]. evaluate. now intros [= <-]. Qed.

Lemma ensures_store a offset e s (Q : state -> Prop) :
  Q (State (registers s) (update (memory s) (place (value s a) offset) (value s e))) -> ensures (Store a offset e) s Q.
Proof. intros ? size [|] after; cbn; [easy |]. evaluate. destruct (_ <? _); now intros [= <-]. Qed.

Lemma ensures_seq first second s Q : ensures first s (fun s => ensures second s Q) -> ensures (Seq first second) s Q.
Proof. intros both size [| fuel] after; cbn; [easy |]. destruct (run _ _ first _) eqn:ran; [| easy]. eapply both, ran. Qed.

Lemma ensures_if c yes no s Q :
  (value s c <> 0 -> ensures yes s Q) -> (value s c = 0 -> ensures no s Q) -> ensures (If c yes no) s Q.
Proof.
  intros if_yes if_no size [|] after; cbn; [easy |]. evaluate.
  destruct (Z.eqb_spec (value s c) 0); [now apply if_no | now apply if_yes].
Qed.

Lemma ensures_while (I : state -> Prop) c body s (Q : state -> Prop) :
  I s -> (forall s, I s -> value s c <> 0 -> ensures body s I) -> (forall s, I s -> value s c = 0 -> Q s) ->
  ensures (While c body) s Q.
Proof.
  intros before turn ending size fuel. revert s before. induction fuel as [[| fuel] IH] using Wf_nat.lt_wf_ind; [easy |].
  intros s before after. cbn. evaluate. destruct (Z.eqb_spec (value s c) 0); [intros [= <-]; auto |].
  destruct fuel; cbn; [easy |]. destruct (run _ _ body _) eqn:ran; [| easy]. apply IH; [lia |]. eapply turn; eauto.
Qed.

Lemma ensures_returns body first second before after Q :
  returns body first second before after -> ensures body (enter first second before) Q -> Q after.
Proof. intros (size & fuel & ran) sure. eapply sure, ran. Qed.
