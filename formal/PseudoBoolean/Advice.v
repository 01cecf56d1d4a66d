(** Steps arrive as a stream of numbers, written by src/advice/proved-veripb/step-encoding.ts. The checker is sound
    for any steps, so nothing needs proving about how they are decoded. *)
From Coq Require Import List ZArith.
From Proofseal Require Import Spec.
From Proofseal.PseudoBoolean Require Import Store Implication Redundance Checker Soundness.
Import ListNotations.
Local Open Scope positive_scope.

(** A step's items come before the number that names its rule. So every list of items here is last first. *)
Inductive item := Id (i : id) | Lit (l : literal) | Num (z : Z) | Operator (o : operation) | Nothing.

Definition optional (x : item) : option id := match x with Id i => Some i | _ => None end.

Definition add_operation (later : list operation) (x : item) : list operation :=
  match x with Id i => Push i :: later | Lit l => PushAxiom l :: later | Operator o => o :: later | _ => later end.

Fixpoint terms_of (items : list item) (sum : linear) : linear * list item :=
  match items with Lit l :: Num c :: rest => terms_of rest ((c, l) :: sum) | _ => (sum, items) end.

Fixpoint citations_of (items : list item) (cited : list (id * id)) : list (id * id) * list item :=
  match items with Id j :: Id i :: rest => citations_of rest ((i, j) :: cited) | _ => (cited, items) end.

Fixpoint witness_of (items : list item) (w : list (variable * image)) : list (variable * image) :=
  match items with
  | Lit l :: Lit (Plain v) :: rest => witness_of rest ((v, Literal l) :: w)
  | Num z :: Lit (Plain v) :: rest => witness_of rest ((v, Constant (0 <? z)%Z) :: w)
  | _ => w
  end.

Definition step_of (rule : positive) (items : list item) : option step :=
  match rule, items with
  | 1, Id i :: rest => Some (Calculate i (fold_left add_operation rest []))
  | 2, Id i :: premise :: Num d :: rest =>
      let (sum, rest) := terms_of rest [] in
      let hints := fold_left (fun later x => match x with Id j => Hint j | _ => Negation end :: later) rest [] in
      Some (Derive i (AtLeast sum d) hints (optional premise))
  | 3, Id i :: Num d :: rest => Some (Assume i (AtLeast (fst (terms_of rest [])) d))
  | 4, [Id i; Id contradiction] => Some (Refute i contradiction)
  | 5, Id i :: own :: objective :: rest =>
      let (cited, rest) := citations_of rest [] in
      Some (Strengthen i (witness_of rest []) (Premises (optional own) (optional objective) cited))
  | 6, [Id i] => Some (Remove i)
  | 7, _ => Some (Solution (fold_left (fun vs x => match x with Lit (Plain v) => v :: vs | _ => vs end) items []))
  | 8, [Id i; Num bound] => Some (Improve i bound)
  | 9, premise :: Num d :: rest => Some (Reformulate (AtLeast (fst (terms_of rest [])) d) (optional premise))
  | _, _ => None
  end.

Record listener := Listener { pending : list item; checker : state }.

Definition listen (p : instance) : listener := Listener [] (start p).

Definition scalar (code : positive) (k : Z) : operation :=
  match code with
  | 5 => Multiply k | 6 => Lower k | 7 => Divide k | 8 => DivideVariables k | 9 => Round k | _ => RoundVariables k
  end.

Definition mark (code : positive) (items : list item) : list item :=
  if code =? 1 then Nothing :: items
  else if code =? 2 then Operator Add :: items
  else if code =? 3 then Operator Saturate :: items
  else match items with
       | Lit (Plain v) :: rest => Operator (Weaken v) :: rest
       | Num k :: rest => Operator (scalar code k) :: rest
       | _ => items
       end.

(** The lowest three bits of a number say what the others are. A long integer goes on in limbs of 24 bits. *)
Definition note (n : positive) (items : list item) : list item :=
  match n, items with
  | i~0~0~0, _ => Id i :: items
  | v~0~0~1, _ => Lit (Plain v) :: items
  | v~0~1~0, _ => Lit (Negated v) :: items
  | k~0~1~1, _ => Num (Zpos k - 1) :: items
  | k~1~0~0, _ => Num (Zneg k) :: items
  | limb~1~0~1, Num z :: rest => Num (z * 16777216 + (Zpos limb - 1)) :: rest
  | code~1~1~0, _ => mark code items
  | _, _ => items
  end.

Definition hear (l : listener) (n : positive) : option listener :=
  match n with
  | rule~1~1~1 =>
      match step_of rule (pending l) with
      | Some next => match advance (checker l) next with Some s => Some (Listener [] s) | None => None end
      | None => None
      end
  | _ => Some (Listener (note n (pending l)) (checker l))
  end.

(** The last item, if it is an id, is the conclusion's premise. *)
Definition accepts (l : listener) (c : claim) : bool := concludes (checker l) c (optional (hd Nothing (pending l))).

Fixpoint hear_all (l : listener) (advice : list positive) (c : claim) : bool :=
  match advice with
  | [] => accepts l c
  | n :: rest => match hear l n with Some l => hear_all l rest c | None => false end
  end.

Definition check (p : instance) (advice : list positive) (c : claim) : bool := hear_all (listen p) advice c.

Lemma hear_sound p l n l' : invariant p (checker l) -> hear l n = Some l' -> invariant p (checker l').
Proof.
  intros valid. unfold hear. destruct n as [[[rule | |] | |] | |]; try now intros [= <-].
  destruct (step_of _ _); [| discriminate]. destruct (advance _ _) eqn:advanced; intros [= <-].
  exact (advance_sound _ _ _ _ valid advanced).
Qed.

Theorem check_sound p advice c : check p advice c = true -> true_of p c.
Proof.
  unfold check. generalize (start_sound p : invariant p (checker (listen p))). generalize (listen p).
  induction advice as [| n rest IH]; cbn [hear_all]; intros l valid.
  - now apply concludes_sound.
  - destruct (hear l n) eqn:heard; [eauto using hear_sound | discriminate].
Qed.
