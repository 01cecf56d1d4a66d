(** What holds between calls, and that each function of the checker keeps it. *)
From Proofseal Require Import Spec WebAssembly.Language.
From Proofseal.Imperative Require Import Tactics Arena Marks Goals Given.
Import ListNotations.
Local Open Scope Z_scope.

(** [start] satisfies all that is ever assumed, and [demanded] has been demanded so far. *)
Definition invariant (start : assignment) (demanded : cnf) (s : machine) : Prop :=
  stored_in s /\ stamped_in s /\ named_in s /\ (reg s lemma <> 0 -> showing_in s) /\
  (reg s phase <= assuming -> reg s lemma = 0) /\ (reg s phase = empty -> forall p e, ~ clause_in s p e) /\
  (reg s phase <> demanding -> demanded = []) /\
  exists b, model_in s b /\ (reg s phase = assuming -> linked_in s start b) /\
    forall a, linked_in s a b -> satisfies_cnf a demanded.

Notation derivable_in s := (stored_in s /\ stamped_in s /\ (reg s lemma <> 0 -> showing_in s) /\ exists b, model_in s b).

Lemma operate_keeps s : derivable_in s -> wp operate s (fun u => derivable_in u).
Proof.
  intros (all & stamps & shown & b & is_model). unfold operate. steps.
  apply (wp_weaken _ _ (fun u => derivable_in u)).
  2: { intros u (? & ? & ? & other & ?). call settle_keeps_model. intros settled [? ?]. splits; eauto. }
  branch; [| branch; [| branch; [| branch; [| branch]]]].
  - call follow_hints_shows. intros u [? ?]. splits; eauto.
  - branch; [| splits; eauto]. call open_goal_shows; [auto |]. intros u [? ?]. splits; eauto.
  - call erase_clause_erases. intros u [? ?]. splits; try direct. exists b. replace (reg s lemma) with 0 in * by lia.
    eauto using model_inherited, no_clause_at_0.
  - call open_lemma_opens. intros u ?. unpack. splits; eauto.
  - branch; [| splits; eauto]. branch; [call sweep_shows; [auto | intros ? [? ?]] |];
      (call close_lemma_keeps_model; auto); intros u [? ?]; splits; eauto; lia.
  - branch; [| splits; eauto]. call map_variable_shows; [auto |]. intros u [? ?]. splits; eauto.
Qed.

Lemma nothing_demanded a : satisfies_cnf a [].
Proof. intros ? []. Qed.

Lemma advise_keeps start demanded s : invariant start demanded s -> wp advise s (invariant start demanded).
Proof.
  intros (? & ? & ? & ? & _ & _ & none & b & ? & _). unfold advise. steps. rewrite none by assumption.
  loop (fun u => derivable_in u); [splits; eauto |]. intros u (? & ? & ? & other & ?). turn.
  - call operate_keeps; splits; eauto.
  - unfold invariant. simplify. splits; try direct. exists other. splits; auto using nothing_demanded. lia.
Qed.

Lemma name_variables_keeps start demanded s :
  invariant start demanded s -> wp name_variables s (invariant start demanded).
Proof.
  intros (? & ? & ? & ? & ? & ? & none & b & ? & _). unfold name_variables. steps. rewrite none by assumption.
  branch; (loop (fun u => named_in u); [assumption |]); intros u ?; turn; eauto using named_more;
    unfold invariant; simplify; splits; try direct; exists b; splits; auto using nothing_demanded; lia.
Qed.

Lemma arrange_keeps start demanded s : invariant start demanded s -> wp arrange s (invariant start demanded).
Proof.
  intros (all & (? & ? & ? & _) & _ & _ & _ & is_empty & none & b & ? & _). pose proof (stored_bounds all).
  unfold arrange. steps. rewrite none by assumption.
  branch; (apply wp_rearrange; simplify; [lia |]); intros any; steps;
    destruct (grown_arena _ _ _ _ advice1 advice3 all) as [? old]; try lia;
    (call recount_counts; [unfold fits; lia |]); intros u ?; unfold invariant; simplify;
    (splits; try direct; [unfold stored, fits; splits; direct | unfold stamped; splits; direct | apply named_none | ..]).
  2: { intros ? p e at_p. apply (is_empty ltac:(lia) p e), (old (p + 1)); direct. }
  all: exists b; replace (reg s lemma) with 0 in * by lia; splits;
    eauto using model_inherited, no_clause_at_0, nothing_demanded; lia.
Qed.

Lemma next_clause I from to f : pending I from to (clause_words f) -> from < to ->
  exists c rest, f = c :: rest /\ pending I from to (map literal_word c ++ 0 :: clause_words rest).
Proof. destruct f as [| c rest]; cbn [clause_words flat_map pending]; [lia |]. rewrite <- app_assoc. eauto. Qed.

Lemma no_next_clause I from to f : pending I from to (clause_words f) -> ~ from < to -> f = [].
Proof. destruct f as [| [|] rest]; cbn; direct. Qed.

Lemma assume_keeps start demanded part s : invariant start demanded s -> satisfies_cnf start part -> inbox_fits s ->
  pending (tab s Inbox) 0 (reg s given_size) (clause_words part) -> wp assume s (invariant start demanded).
Proof.
  intros (? & ? & names & _ & ? & is_empty & none & some_model) satisfied ? ?. apply (wp_word phase). intro.
  unfold assume. steps. rewrite none by lia.
  assert (exists b, model_in s b /\ linked_in s start b) as (b & ? & ?).
  { destruct (Z.eq_dec (reg s phase) 1); [destruct some_model as (b & ? & ? & _); eauto |].
    destruct (linked_valuation (reg s variables) _ start (proj1 names)) as (b & ? & ?). exists b.
    split; [split |]; try assumption.
    intros p e []%is_empty. lia. }
  loop (fun u => stored_in u /\ stamped_in u /\ reg u lemma = 0 /\ model_in u b /\
    exists rest, pending_in u (clause_words rest) /\ incl rest part).
  { splits; eauto using incl_refl. }
  intros u (? & ? & ? & ? & rest & given & within). turn.
  - apply next_clause in given as (c & later & -> & ?); [| assumption]. apply incl_cons_inv in within as [? ?].
    call (assume_clause_assumes c). intros next ?. unpack. splits; eauto.
  - unfold invariant. simplify. splits; try direct. exists b. auto using nothing_demanded.
Qed.

Lemma demand_keeps start demanded part s : invariant start demanded s -> inbox_fits s ->
  pending (tab s Inbox) 0 (reg s given_size) (clause_words part) -> wp demand s (invariant start (demanded ++ part)).
Proof.
  intros (? & ? & ? & _ & _ & _ & _ & b & ? & _ & earlier) ? ?. unfold demand. steps.
  loop (fun u => stamped_in u /\ exists rest, pending_in u (clause_words rest) /\
    forall a c, linked_in s a b -> In c part -> In c rest \/ satisfies_clause a c).
  { eauto 6. }
  intros u (? & rest & given & so_far). turn.
  - apply next_clause in given as (c & later & -> & ?); [| assumption].
    call (demand_clause_demands c). intros next (? & ? & ?). split; [assumption |]. exists later. split; [assumption |].
    intros a d link [[<- |] |]%(so_far a d link); eauto.
  - apply no_next_clause in given as ->; [| assumption]. unfold invariant. simplify. splits; try direct. exists b.
    splits; try direct.
    intros a link c [| [[] |]%(so_far a c link)]%in_app_or; [now apply earlier | assumption].
Qed.
