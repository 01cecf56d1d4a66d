(** From Functions.v to the module as a host sees it. *)
From Proofseal Require Import Spec WebAssembly.Language WebAssembly.Logic WebAssembly.Host.
From Proofseal.Imperative Require Import Tactics Cells Arena Marks Given Functions.
From Proofseal.Imperative Require Module.
Import ListNotations.
Local Open Scope Z_scope.

Definition between_calls (start : assignment) (demanded : cnf) (real : state) : Prop :=
  exists s, represents s real /\ invariant start demanded s.

Lemma new_checker start : between_calls start [] initial.
Proof.
  exists (Machine (fun _ => 0) (fun _ _ => 0)). split.
  - split; [apply initial_words | reflexivity | unfold laid_out; simplify; lia | reflexivity].
  - destruct (linked_valuation 0 (fun _ => 0) start eq_refl) as (b & ? & ?).
    unfold invariant, stored, fits, shaped, counted, stamped, model, Arena.clause. simplify.
    splits; try direct; [apply named_none |]. exists b. splits; auto using nothing_demanded. lia.
Qed.

Definition entered (s : machine) (first second : Z) (words : Z -> Z) : machine :=
  Machine (fun x => if is_persistent (register_of x) then reg s x
                    else match x with given_size => first | inbox_size => second | _ => 0 end)
          (fun t => match t with Inbox => words | _ => tab s t end).

Lemma pending_words I words : forall from, 0 <= from ->
  (forall i, (i < length words)%nat -> I (from + Z.of_nat i) = nth i words 0) ->
    pending I from (from + count words) words.
Proof.
  unfold count. induction words as [| w rest IH]; cbn [pending length]; intros from ? same; splits; try lia.
  - rewrite <- (Z.add_0_r from). apply (same 0%nat). lia.
  - replace (from + Z.of_nat (S _)) with (from + 1 + Z.of_nat (length rest)) by lia. apply IH; [lia |].
    intros i ?. rewrite <- (same (S i) ltac:(lia) : _ = nth i rest 0). f_equal. lia.
Qed.

Lemma call_keeps function given start demanded demanded' before after :
  between_calls start demanded before -> Host.call Module.inbox (command_of function) given before after ->
  (forall s, invariant start demanded s -> inbox_fits s ->
    pending (tab s Inbox) 0 (reg s given_size) (clause_words given) ->
     wp function s (invariant start demanded')) ->
  between_calls start demanded' after.
Proof.
  intros (s & [[regs cells] same bounds tabs] & holds) (advice & filled & (are_words & room & filling) & returned) keeps.
  unfold Module.inbox in *. rewrite same in *. set (words := clause_words given) in *. unfold laid_out in bounds.
  assert (sizes : 0 <= count words <= count (words ++ advice)) by (unfold count; rewrite app_length; lia).
  set (u := entered s (count words) (wrap (count (words ++ advice))) (fun i => memory filled (reg s inbox + i))).
  eapply ensures_returns; [exact returned |].
  eapply ensures_weaken; [apply wp_ensures with (s := u) |]; [apply keeps | | eauto].
  - exact holds.
  - cbn. lia.
  - apply (pending_words _ words 0); [lia |]. intros i ?. cbn. rewrite filling. cbn [memory].
    rewrite (proj2 (Z.leb_le _ _)), (proj2 (Z.ltb_lt _ _)) by (unfold count in *; lia). cbn [andb].
    rewrite app_nth1 by lia. f_equal. lia.
  - split.
    + apply enter_words. rewrite filling. split; [exact regs |]. intros a. cbn [memory].
      destruct (_ && _); [| apply cells].
      destruct (nth_in_or_default (Z.to_nat (a - reg s inbox)) (words ++ advice) 0) as [| ->]; [| unfold is_word; lia].
      eapply Forall_forall; eassumption.
    + intros x. rewrite filling. specialize (same x). destruct x; try exact same; try reflexivity.
      apply (wrap_small (count words)). unfold is_word. lia.
    + exact bounds.
    + intros t index. specialize (tabs t index). change (table_size u t) with (table_size s t).
      change (table_start u t) with (table_start s t). cbn [enter memory u entered tab]. intros within.
      destruct t; cbn [table_size table_start variables_before] in *; [.. | f_equal; lia];
        rewrite filling; cbn [memory]; rewrite (proj2 (Z.leb_gt _ _)) by lia; auto.
Qed.

Theorem accepts_sound : clausal_checker_sound Module.accepts.
Proof.
  intros f g [real calls] [start satisfied].
  assert (between_calls start g real) as (s & _ & _ & _ & (_ & _ & _ & any) & _ & _ & _ & _ & b & _ & _ & demanded).
  2: { destruct (any b) as [a ?]. exists a. auto. }
  induction calls as [| f g part ? ? _ IH called | f g part ? ? _ IH called | f g function ? ? _ IH listed called].
  - apply new_checker.
  - assert (satisfies_cnf start f /\ satisfies_cnf start part) as [earlier ?] by (split; intros c ?;
      auto using in_or_app).
    eapply call_keeps; [exact (IH earlier) | exact called | intros; now apply (assume_keeps _ _ part)].
  - eapply call_keeps; [exact (IH satisfied) | exact called | intros; now apply demand_keeps].
  - destruct listed as [<- | [<- | [<- | []]]]; (eapply call_keeps; [exact (IH satisfied) | exact called |]);
      auto using arrange_keeps, name_variables_keeps, advise_keeps.
Qed.
