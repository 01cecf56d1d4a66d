(** Lists written as nested loops. A loop is cheap to build however long its list is, and can be folded, or run a step
    at a time, on a shallow stack: JavaScript has no deep one. *)
From Coq Require Import List ZArith Lia Bool.
From Proofseal Require Import Problems.Sums.
Import ListNotations.
Local Open Scope Z_scope.

Inductive loop (A : Type) :=
  | Skip
  | Yield (item : A)
  | Then (now : loop A) (later : unit -> loop A)
  | For (first last : Z) (body : Z -> loop A).
Arguments Skip {A}.
Arguments Yield {A}.
Arguments Then {A}.
Arguments For {A}.

Notation "now ;; later" := (Then now (fun _ => later)) (at level 61, right associativity).
Notation "'when' test 'do' body" := (if test then body else Skip) (at level 60, test at level 200, right associativity).

(** What a loop means. *)
Fixpoint items {A} (l : loop A) : list A :=
  match l with
  | Skip => []
  | Yield item => [item]
  | Then now later => items now ++ items (later tt)
  | For first last body => flat_map (fun i => items (body i)) (range first last)
  end.

Fixpoint each {A B} (l : list A) (body : A -> loop B) : loop B :=
  match l with [] => Skip | x :: rest => body x ;; each rest body end.

(** Each pair of members, in the order in which they stand. *)
Fixpoint each_pair {A B} (l : list A) (body : A -> A -> loop B) : loop B :=
  match l with [] => Skip | x :: rest => each rest (body x) ;; each_pair rest body end.

Fixpoint bind {A B} (l : loop A) (body : A -> loop B) : loop B :=
  match l with
  | Skip => Skip
  | Yield item => body item
  | Then now later => bind now body ;; bind (later tt) body
  | For first last inner => For first last (fun i => bind (inner i) body)
  end.

Lemma items_each {A B} l (body : A -> loop B) : items (each l body) = flat_map (fun x => items (body x)) l.
Proof. induction l; cbn; congruence. Qed.

Lemma items_bind {A B} l (body : A -> loop B) : items (bind l body) = flat_map (fun x => items (body x)) (items l).
Proof.
  induction l as [| | now IH later IH' | first last inner IH]; cbn [bind items].
  - reflexivity.
  - cbn. now rewrite app_nil_r.
  - now rewrite flat_map_app, IH, IH'.
  - induction (range first last); cbn; [reflexivity |]. rewrite flat_map_app, IH. congruence.
Qed.

(** * Folding *)

(** Marks a unit of work, for extracted code to count. *)
Definition metered {A} (x : A) : A := x.

Definition fold_range {S} (first last : Z) (f : S -> Z -> S) (start : S) : S :=
  snd (Z.iter (last - first + 1) (fun '(i, state) => (i + 1, f state (metered i))) (first, start)).

Lemma fold_range_spec {S} first last f (start : S) :
  fold_range first last f start = fold_left f (range first last) start.
Proof.
  unfold fold_range, range, metered. set (step := fun '(i, state) => _).
  enough (steps : forall n, Nat.iter n step (first, start) =
    (first + Z.of_nat n, fold_left f (map (fun i => first + Z.of_nat i) (seq 0 n)) start)).
  { destruct (last - first + 1); try reflexivity. cbn [Z.iter]. rewrite Pos2Nat.inj_iter.
    exact (f_equal snd (steps _)). }
  induction n as [| n IH]; [cbn; f_equal; lia |].
  rewrite seq_S, map_app, fold_left_app. change (Nat.iter _ step ?x) with (step (Nat.iter n step x)) at 1.
  rewrite IH. cbn -[Z.of_nat]. f_equal. lia.
Qed.

Fixpoint fold {A S} (f : S -> A -> S) (l : loop A) (state : S) : S :=
  match l with
  | Skip => state
  | Yield item => f state (metered item)
  | Then now later => fold f (later tt) (fold f now state)
  | For first last body => fold_range first last (fun state i => fold f (body i) state) state
  end.

Lemma fold_spec {A S} (f : S -> A -> S) l : forall state, fold f l state = fold_left f (items l) state.
Proof.
  induction l as [| | now IH later IH' | first last body IH]; intros state; cbn [fold items]; try reflexivity.
  - now rewrite fold_left_app, IH, IH'.
  - rewrite fold_range_spec. revert state. induction (range first last); intros state; cbn; [reflexivity |].
    rewrite fold_left_app, IH. auto.
Qed.

Definition collect {A} (l : loop A) : list A := rev_append (fold (fun seen item => item :: seen) l []) [].

Lemma collect_spec {A} (l : loop A) : collect l = items l.
Proof.
  unfold collect. rewrite fold_spec, <- rev_alt, <- (fold_left_rev_right cons).
  rewrite <- (rev_involutive (items l)) at 2. f_equal. induction (rev (items l)); cbn; congruence.
Qed.

Definition mapped {A B} (f : A -> B) (l : list A) : list B := collect (each l (fun x => Yield (f x))).
Definition tabulate {A} (first last : Z) (f : Z -> A) : list A := collect (For first last (fun i => Yield (f i))).

Lemma mapped_spec {A B} (f : A -> B) l : mapped f l = map f l.
Proof. unfold mapped. rewrite collect_spec. induction l; cbn; congruence. Qed.

Lemma tabulate_spec {A} first last (f : Z -> A) : tabulate first last f = map f (range first last).
Proof. unfold tabulate. rewrite collect_spec. cbn [items]. induction (range first last); cbn; congruence. Qed.

Definition total (l : loop Z) : Z := fold Z.add l 0.

Lemma total_spec l : total l = sum (fun x => x) (items l).
Proof. unfold total. rewrite fold_spec. apply fold_symmetric; lia. Qed.

Definition size_of (n : Z) (set : Z -> bool) : Z := total (For 1 n (fun i => Yield (indicator (set i)))).

Lemma size_of_spec n set : size_of n set = count n set.
Proof.
  unfold size_of. rewrite total_spec. cbn [items]. rewrite sum_flat_map. apply sum_ext. intros. apply Z.add_0_r.
Qed.

Definition all {A} (l : loop A) (test : A -> bool) : bool :=
  fold (fun so_far x => if so_far : bool then test x else false) l true.
Definition all_in (first last : Z) (test : Z -> bool) : bool := all (For first last Yield) test.
Definition any_in (first last : Z) (test : Z -> bool) : bool := negb (all_in first last (fun i => negb (test i))).

Lemma all_spec {A} (l : loop A) test : all l test = forallb test (items l).
Proof.
  unfold all. rewrite fold_spec, <- (andb_true_l (forallb _ _)). generalize true.
  induction (items l) as [| x rest IH]; intros so_far; cbn; [| rewrite IH]; now destruct so_far.
Qed.

Lemma all_true {A} (l : loop A) test : all l test = true <-> forall x, In x (items l) -> test x = true.
Proof. rewrite all_spec. apply forallb_forall. Qed.

(** * Membership *)

Lemma in_for {A} (x : A) first last body :
  In x (items (For first last body)) <-> exists i, first <= i <= last /\ In x (items (body i)).
Proof. cbn [items]. rewrite in_flat_map. now setoid_rewrite in_range. Qed.

Lemma in_bind {A B} y l (body : A -> loop B) :
  In y (items (bind l body)) <-> exists x, In x (items l) /\ In y (items (body x)).
Proof. rewrite items_bind. apply in_flat_map. Qed.

Lemma in_each {A B} y l (body : A -> loop B) : In y (items (each l body)) <-> exists x, In x l /\ In y (items (body x)).
Proof. rewrite items_each. apply in_flat_map. Qed.

Lemma in_when {A} (x y : A) (test : bool) : In x (items (when test do Yield y)) <-> test = true /\ y = x.
Proof. destruct test; cbn; intuition discriminate. Qed.

Lemma all_in_true first last test : all_in first last test = true <-> forall i, first <= i <= last -> test i = true.
Proof.
  unfold all_in. rewrite all_true. setoid_rewrite in_for. cbn.
  split; [eauto | now intros holds x (i & inside & [<- | []]); auto].
Qed.

Lemma any_in_true first last test : any_in first last test = true -> exists i, first <= i <= last /\ test i = true.
Proof.
  unfold any_in, all_in. rewrite all_spec. cbn [items]. setoid_rewrite <- in_range. rewrite <- existsb_exists.
  induction (range first last) as [| i rest IH]; cbn; [auto |]. now destruct (test i).
Qed.

(** * Facts about every item *)

Definition always {A} (P : A -> Prop) (l : loop A) : Prop := forall x, In x (items l) -> P x.

Section Always.
  Context {A B : Type} (P : A -> Prop).

  Lemma always_skip : always P Skip.
  Proof. intros x []. Qed.

  Lemma always_yield x : P x -> always P (Yield x).
  Proof. now intros holds y [<- | []]. Qed.

  Lemma always_then now later : always P now -> always P (later tt) -> always P (Then now later).
  Proof. intros ? ? x [|]%in_app_or; auto. Qed.

  Lemma always_for first last body :
    (forall i, first <= i <= last -> always P (body i)) -> always P (For first last body).
  Proof. intros holds x (i & inside & member)%in_for. eapply holds; eauto. Qed.

  Lemma always_each (l : list B) body : (forall y, In y l -> always P (body y)) -> always P (each l body).
  Proof. intros holds x (y & inside & member)%in_each. eapply holds; eauto. Qed.

  Lemma always_bind (l : loop B) body : (forall y, In y (items l) -> always P (body y)) -> always P (bind l body).
  Proof. intros holds x (y & inside & member)%in_bind. eapply holds; eauto. Qed.
End Always.

(** Leaves a goal for each [Yield], with the loops' variables still to be introduced. *)
Ltac each_yield :=
  lazymatch goal with
  | |- always _ Skip => apply always_skip
  | |- always _ (Yield _) => apply always_yield
  | |- always _ (Then _ _) => apply always_then; each_yield
  | |- always _ (For _ _ _) => apply always_for; under_binder
  | |- always _ (each _ _) => apply always_each; under_binder
  | |- always _ (bind _ _) => apply always_bind; under_binder
  | _ => idtac
  end
with under_binder := let x := fresh in let inside := fresh in intros x inside; each_yield; revert x inside.

(** * Running a step at a time *)

(** [None] at the end; otherwise perhaps an item, and the loops that are still to run. *)
Definition advance {A} (pending : list (loop A)) : option (option A * list (loop A)) :=
  match pending with
  | [] => None
  | Skip :: rest => Some (None, rest)
  | Yield item :: rest => Some (Some item, rest)
  | Then now later :: rest => Some (None, now :: later tt :: rest)
  | For first last body :: rest =>
    Some (None, if first <=? last then body first :: For (first + 1) last body :: rest else rest)
  end.

(** Calling [advance] until it ends gives these items. *)
Inductive runs {A} (pending : list (loop A)) : list A -> Prop :=
  | runs_end : advance pending = None -> runs pending []
  | runs_silently rest out : advance pending = Some (None, rest) -> runs rest out -> runs pending out
  | runs_on item rest out : advance pending = Some (Some item, rest) -> runs rest out -> runs pending (item :: out).

Theorem runs_items {A} (l : loop A) out : runs [l] out -> out = items l.
Proof.
  enough (general : forall pending, runs pending out -> out = flat_map items pending).
  { intros ->%general. apply app_nil_r. }
  induction 1 as [pending step | pending rest out step _ -> | pending item rest out step _ ->];
    destruct pending as [| [| | | first last body] pending]; inversion step; subst; try reflexivity.
  - apply app_assoc.
  - cbn [flat_map items]. destruct (Z.leb_spec first last).
    + rewrite range_cons by assumption. apply app_assoc.
    + now rewrite range_nil.
Qed.
