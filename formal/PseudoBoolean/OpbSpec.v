From Coq Require Import List ZArith Strings.Byte.
From Proofseal Require Import Spec PseudoBoolean.Meaning.
Import ListNotations.

(** * The OPB format *)

Module Opb.
Local Open Scope byte_scope.

Inductive kind := Blank | Alone | Prefix | Colon | Comparison | Ordinary.

Definition kind_of (b : byte) : kind :=
  match b with
  | " " | x09 | x0a | x0b | x0c | x0d => Blank
  | ";" | "%" => Alone
  | "+" | "~" => Prefix
  | ":" => Colon
  | "<" | "=" | ">" => Comparison
  | _ => Ordinary
  end.

(** Whether [b] goes on with a word that so far ends in [last]. *)
Definition joins (last b : byte) : bool :=
  match kind_of last, kind_of b with
  | Comparison, Comparison | (Prefix | Ordinary), (Ordinary | Colon) => true
  | _, _ => false
  end.

(** [Fresh] is the start of a line, or just after a semicolon: only there does a star open a comment. *)
Inductive place := Fresh | Between | InComment | InWord (last : byte) (before : text).

(** The place after [b], and the word that [b] has ended, if any. *)
Definition scan (p : place) (b : byte) : place * option text :=
  let fresh := match p with Fresh | InWord ";" _ => true | _ => false end in
  let next :=
    match b with
    | x0a => Fresh
    | "%" => InComment
    | "*" => if fresh then InComment else InWord b []
    | _ => match kind_of b with Blank => if fresh then Fresh else Between | _ => InWord b [] end
    end in
  match p with
  | InComment => (match b with x0a => Fresh | _ => InComment end, None)
  | InWord last before =>
      if joins last b then (InWord b (last :: before), None) else (next, Some (rev_append before [last]))
  | _ => (next, None)
  end.

Fixpoint words (p : place) (t : text) : list text :=
  match t with
  | [] => []
  | b :: t => match scan p b with (p, Some word) => word :: words p t | (p, None) => words p t end
  end.

Inductive token :=
  | Integer (z : Z) | Literal (l : literal) | Label | Optimise (maximise : bool) | Preserved
  | Geq | Leq | Equal | Implies | ImpliedBy | Stop | Junk.

Definition between (low high b : byte) : bool := (to_N low <=? to_N b)%N && (to_N b <=? to_N high)%N.

Definition integer (sign : Z) (digits : text) : token :=
  if match digits with [] => false | _ => forallb (between "0" "9") digits end
  then Integer (sign * fold_left (fun n b => 10 * n + (Z.of_N (to_N b) - 48)) digits 0)%Z
  else Junk.

(** A word is a literal (its sign and its variable's name) or some other token. *)
Definition classify (word : text) : (variable -> literal) * text + token :=
  let named sign name other :=
    match name with
    | b :: _ => if between "a" "z" b || between "A" "Z" b || between "_" "_" b then inl (sign, name) else inr (other tt)
    | [] => inr Junk
    end%bool in
  match word with
  | [";"] => inr Stop
  | [">"; "="] => inr Geq
  | ["<"; "="] => inr Leq
  | ["="] => inr Equal
  | ["="; "="; ">"] => inr Implies
  | ["<"; "="; "="] => inr ImpliedBy
  | ["m"; "i"; "n"; ":"] => inr (Optimise false)
  | ["m"; "a"; "x"; ":"] => inr (Optimise true)
  | ["p"; "r"; "e"; "s"; "e"; "r"; "v"; "e"; "d"; ":"] => inr Preserved
  | "@" :: _ => inr Label
  | "+" :: digits => inr (integer 1 digits)
  | "-" :: digits => inr (integer (-1) digits)
  | "~" :: name => named Negated name (fun _ => Junk)
  | _ => named Plain word (fun _ => integer 1 word)
  end.

Definition token_of (number : text -> variable) (word : text) : token :=
  match classify word with inl (sign, name) => Literal (sign (number name)) | inr t => t end.

Local Open Scope Z_scope.

Fixpoint take_sum (ts : list token) (sum : linear) : linear * list token :=
  match ts with Integer c :: Literal l :: ts => take_sum ts ((c, l) :: sum) | _ => (sum, ts) end.

Fixpoint take_literals (ts : list token) (ls : list literal) : list literal * list token :=
  match ts with Literal l :: ts => take_literals ts (l :: ls) | _ => (ls, ts) end.

Definition at_most (sum : linear) (bound : Z) : constraint :=
  AtLeast (fold_left (fun opposite '(c, l) => (- c, l) :: opposite) sum []) (- bound).

(** A constraint that must be satisfied whenever all of some literals hold. *)
Definition rule : Type := list literal * constraint.

Definition obeys (rules : list rule) (a : assignment) : Prop :=
  forall conditions c, In (conditions, c) rules -> forallb (holds a) conditions = true -> satisfies_constraint a c.

Definition comparison (conditions : list literal) (ts : list token) : option (list rule) :=
  match take_sum ts [] with
  | (sum, [Geq; Integer d]) => Some [(conditions, AtLeast sum d)]
  | (sum, [Leq; Integer d]) => Some [(conditions, at_most sum d)]
  | (sum, [Equal; Integer d]) => Some [(conditions, AtLeast sum d); (conditions, at_most sum d)]
  | _ => None
  end.

Fixpoint rules_of (ts : list token) : option (list rule) :=
  match ts, take_literals ts [] with
  | Label :: ts, _ => rules_of ts
  | _, (conditions, Implies :: ts) => comparison conditions ts
  | _, ([l], ImpliedBy :: ts) =>
      match comparison [] ts with Some [(_, AtLeast sum d)] => Some [([negate l], at_most sum (d - 1))] | _ => None end
  | _, _ => comparison [] ts
  end.

(** The lists hold what was read last first. *)
Record parsed := Parsed { unfinished : list token; aim : option objective; earlier : list rule }.

Definition take (p : parsed) (t : token) : option parsed :=
  let '(Parsed ts aim rules) := p in
  match t with
  | Stop =>
      match rev' ts, aim with
      | Preserved :: _, _ => Some (Parsed [] aim rules)
      | Optimise maximise :: ts, None =>
          match take_sum ts [] with
          | (sum, []) => Some (Parsed [] (Some (Objective maximise sum 0)) rules)
          | (sum, [Integer offset]) => Some (Parsed [] (Some (Objective maximise sum offset)) rules)
          | _ => None
          end
      | ts, _ => option_map (fun new => Parsed [] aim (rev_append new rules)) (rules_of ts)
      end
  | _ => Some (Parsed (t :: ts) aim rules)
  end.

Fixpoint take_all (p : parsed) (ts : list token) : option (objective * list rule) :=
  match ts, p with
  | t :: ts, _ => match take p t with Some p => take_all p ts | None => None end
  | [], Parsed [] aim rules => Some (match aim with Some o => o | None => no_objective end, rev' rules)
  | [], _ => None
  end.
End Opb.

(** The objective and the rules that a text stands for, if it is well formed. [number] gives each name its variable. *)
Definition opb (number : text -> variable) (t : text) : option (objective * list Opb.rule) :=
  Opb.take_all (Opb.Parsed [] None []) (map (Opb.token_of number) (Opb.words Opb.Fresh (t ++ [x0a]))).

(** The text is an OPB formula, and the claim is true of it, with different variables for different names. *)
Definition true_of_opb (t : text) (c : claim) : Prop :=
  exists number o rules,
    (forall x y, number x = number y -> x = y) /\ opb number t = Some (o, rules) /\ is_right (Opb.obeys rules) o c.

(** * The pseudo-Boolean checker *)

Definition true_of_dimacs (t : text) (c : claim) : Prop :=
  exists f, dimacs t = Some f /\ is_right (fun a => satisfies_cnf a f) no_objective c.

Definition pb_checker_sound {advice} (check_opb check_dimacs : text -> advice -> claim -> bool) : Prop :=
  forall t steps c,
    (check_opb t steps c = true -> true_of_opb t c) /\ (check_dimacs t steps c = true -> true_of_dimacs t c).
