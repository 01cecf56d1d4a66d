(** The clauses that the host gives, and the names by which their variables are found. *)
From Proofseal Require Import Spec WebAssembly.Language Imperative.Tactics Imperative.Arena Imperative.Marks
  Imperative.Goals.
Import ListNotations.
Local Open Scope Z_scope.

(** The valuation gives each named variable the value that the assignment gives its name. *)
Definition linked (V : Z) (N : Z -> Z) (a : assignment) (b : Z -> bool) : Prop :=
  forall v name, 0 <= v < V -> N v = Zpos name -> b (2 * v) = a name.

(** Variable 0 has no name, and no two variables have the same. *)
Definition named (V : Z) (N : Z -> Z) (last : Z) : Prop :=
  N 0 = 0 /\ 0 <= last /\ (forall v, 0 <= v < V -> N v <= last) /\ forall b, exists a, linked V N a b.

Notation linked_in s := (linked (reg s variables) (tab s Names)).
Notation named_in s := (named (reg s variables) (tab s Names) (reg s last_name)).

Lemma named_none V : named V (fun _ => 0) 0.
Proof. unfold named. splits; try direct. intros b. exists (fun _ => false). intros v name _ [=]. Qed.

Lemma named_more V N last v name : named V N last -> 0 < v -> last < name -> named V (update N v name) name.
Proof.
  intros (? & ? & below & any) ? ?. unfold named. splits; [cases; lia | lia | intros w ?%below; cases; lia |].
  intros b. destruct (any b) as [a link]. exists (fun x => if Zpos x =? name then b (2 * v) else a x).
  intros w x in_range. specialize (below w in_range). cases; subst; direct.
Qed.

Lemma linked_valuation V N a : N 0 = 0 -> exists b, consistent b /\ linked V N a b.
Proof.
  intros unnamed. exists (fun l => xorb (l mod 2 =? 1) match N (l / 2) with Zpos name => a name | _ => true end).
  split; [split |].
  - change (0 / 2) with 0. now rewrite unnamed.
  - intros l. replace (flip l / 2) with (l / 2) by (unfold flip; lia). rewrite negb_xorb_l. f_equal. unfold flip.
    cases; direct.
  - intros v name _. replace (2 * v / 2) with v by lia. intros ->. cases; [lia | apply xorb_false_l].
Qed.

(** The inbox has these words from [from] to [to]. *)
Fixpoint pending (I : Z -> Z) (from to : Z) (words : list Z) : Prop :=
  match words with [] => from = to | w :: rest => 0 <= from < to /\ I from = w /\ pending I (from + 1) to rest end.

Notation pending_in s := (pending (tab s Inbox) (reg s at_given) (reg s given_size)).
Notation inbox_fits s := (0 <= reg s inbox /\ reg s inbox + reg s given_size <= header).

Lemma pending_clause I from to c later : pending I from to (map literal_word c ++ 0 :: later) ->
  0 <= from < to /\ match c with
                    | [] => I from = 0 /\ pending I (from + 1) to later
                    | l :: rest => I from = literal_word l /\ 0 < literal_word l /\ from + 1 < to /\
                                   pending I (from + 1) to (map literal_word rest ++ 0 :: later)
                    end.
Proof. destruct c as [| l [|]]; cbn; [tauto | ..]; assert (0 < literal_word l) by (now destruct l); tauto. Qed.

Lemma translate_translates l s : fits (reg s arena_size) (reg s variables) -> reg s word = literal_word l ->
  wp translate s (fun u => 0 <= reg u Syntax.literal < 2 * reg s variables /\
    forall a b, consistent b -> linked_in s a b -> b (reg u Syntax.literal) = holds a l).
Proof.
  intros (? & ? & ?) given. unfold translate. steps. split; [unfold signed, flip; cases; lia |].
  intros a b [_ opposite] link. unfold signed. destruct l as [name | name]; cbn [literal_word holds] in *;
    rewrite <- (link advice name) by lia; cases; direct.
Qed.

Lemma assume_clause_assumes c later s : stored_in s -> stamped_in s -> inbox_fits s ->
  pending_in s (map literal_word c ++ 0 :: later) ->
  wp assume_clause s (fun u => stored_in u /\ stamped_in u /\ reg u lemma = 0 /\ pending_in u later /\
    forall a b, satisfies_clause a c -> linked_in s a b -> model_in s b -> model_in u b).
Proof.
  intros old ? ? given. pose proof (proj1 old). pose proof (proj1 (pending_clause _ _ _ _ _ given)).
  unfold assume_clause. step.
  call open_lemma_opens. intros opened (all & ? & shown & _ & at_start & kept). steps.
  loop (fun u => reg u word = tab s Inbox (reg u at_given) /\ exists rest,
    pending_in u (map literal_word rest ++ 0 :: later) /\
    forall a b, consistent b -> linked_in s a b -> agrees (reg s variables) (tab opened Marks) (reg opened now) b ->
      satisfies_clause a c -> satisfies_clause a rest).
  { eauto. }
  intros u (? & [| l rest] & ?%pending_clause & so_far); unpack; turn; try lia.
  - splits; try direct. intros a b satisfied link is_model%kept.
    destruct shown as (_ & _ & _ & first & _ & e & at_lemma & known). apply (model_of_lemma all at_lemma is_model).
    intros (marked & _)%(known b is_model). rewrite <- (proj1 (first at_start)) in marked.
    now destruct (so_far a b (proj1 is_model) link marked satisfied) as (? & [] & _).
  - call (translate_translates l). intros found [? value]. steps. split; [reflexivity |]. exists rest.
    split; [assumption |].
    intros a b ? link marked (k & [<- | ?] & is_true)%(so_far a b); try assumption; [| now exists k].
    now rewrite <- (value a b), marked in is_true.
Qed.

Lemma demand_clause_demands c later s : stored_in s -> stamped_in s -> inbox_fits s ->
  pending_in s (map literal_word c ++ 0 :: later) ->
  wp demand_clause s (fun u => stamped_in u /\ pending_in u later /\
    forall a b, linked_in s a b -> model_in s b -> satisfies_clause a c).
Proof.
  intros all ? ? given. pose proof (proj1 all). pose proof (proj1 (pending_clause _ _ _ _ _ given)).
  unfold demand_clause. steps.
  call restart_restarts. intros fresh (stamps & _ & _ & _ & any). steps.
  loop (fun u => reg u word = tab s Inbox (reg u at_given) /\ stamped_in u /\
    exists rest, pending_in u (map literal_word rest ++ 0 :: later) /\ incl rest c /\
      forall a b, consistent b -> linked_in s a b -> satisfies_clause a c \/ possible_in u b).
  { eauto 9 using incl_refl. }
  intros u (? & ? & [| l rest] & ?%pending_clause & part & so_far); unpack; turn; try lia.
  - call follow_hints_propagates. intros hinted [? keeps]. steps. splits; [eauto using raised_stamped | assumption |].
    intros a b link is_model. destruct (so_far a b (proj1 is_model) link) as [| [? _]%(keeps b is_model)]; direct.
  - apply incl_cons_inv in part as [? ?]. call (translate_translates l). intros found [? value]. steps.
    call assume_false_assumes. intros next [? keeps]. steps. splits; [reflexivity | eauto using raised_stamped |].
    exists rest. splits; try assumption. intros a b ? link. destruct (so_far a b); try direct.
    destruct (holds a l) eqn:held; [left; now exists l | right]. apply keeps; try assumption. now rewrite (value a b).
Qed.
