(** The notation that the checker is written in: named registers, and tables in place of one memory. It is translated to
    WebAssembly/Language.v here, and the theorems speak of the translation. *)
From Coq Require Import List ZArith.
From Proofseal Require Import WebAssembly.Language.
Import ListNotations.
Local Open Scope Z_scope.

Inductive name :=
(** The arguments of a call: how many words of the inbox are given clauses, and how many it holds in all. *)
| given_size | inbox_size
(** The size of the arena, the number of variables, and the address of the inbox. Only [Rearrange] changes them. *)
| arena_size | variables | inbox
(** The address of the next word of advice. *)
| at_advice
(** The stamps of Marks.v. *)
| top | low | now
(** 0 once the current assumptions have led to a conflict. *)
| is_open
(** The address of the clause that is being shown, or 0. *)
| lemma
(** Of Goals.v: the address up to which goals have been taken, and how many counted cells are still to come. *)
| goals_done | cells_owed
| phase | last_name
| advice_end | hints_end | at_given | operation | span | pivot | swept | swept_clause
| address | cell | clause_end | word | variable | literal | image | stamp | unit | unfalsified.

Definition register_of (x : name) : register :=
  match x with
  | given_size => 0 | inbox_size => 1 | arena_size => 16 | variables => 17 | inbox => 18 | at_advice => 19 | top => 20
  | low => 21 | now => 22 | is_open => 23 | lemma => 24 | goals_done => 25 | cells_owed => 26 | phase => 27
  | last_name => 28 | advice_end => 32 | hints_end => 33 | at_given => 34 | operation => 35 | span => 36 | pivot => 37
  | swept => 38 | swept_clause => 39 | address => 40 | cell => 41 | clause_end => 42 | word => 43 | variable => 44
  | literal => 45 | image => 46 | stamp => 47 | unit => 48 | unfalsified => 49
  end%nat.

(** In the order in which they lie in the memory. [Marks] and [Counts] are by literal, the next three by variable. *)
Inductive table := Arena | Marks | Counts | Mapped | Images | Names | Inbox.

Definition variables_before (t : table) : Z :=
  match t with Arena | Marks => 0 | Counts => 2 | Mapped => 4 | Images => 5 | Names => 6 | Inbox => 7 end.

Inductive relation := Less | AtMost | Same | Different.

Inductive term :=
| Number (z : Z)
| Named (x : name)
| Plus (a b : term)
| Minus (a b : term)
| Times (factor : Z) (a : term)
| Half (a : term)
(** A literal's negation. *)
| Flip (a : term)
(** The literal [a], negated if [sign] is odd. *)
| Signed (a sign : term)
| Get (t : table) (index : term) (offset : nat)
| Bit (r : relation) (a b : term)
| Choose (r : relation) (a b yes no : term).

Inductive condition := Is (r : relation) (a b : term) | Both (c d : condition).

Inductive statement :=
| Pass
| Refuse
| Let (x : name) (e : term)
(** An assignment of which the proofs know nothing. Advice is read so. *)
| Guess (x : name) (e : expression)
| Put (t : table) (index e : term)
| Then (first second : statement)
| Branch (c : condition) (yes no : statement)
| Repeat (c : condition) (body : statement)
(** Gives the arena the size [address], and makes empty tables for [variable] variables. *)
| Rearrange.

Definition raw (x : name) : expression := Register (register_of x).

Definition located (t : table) (index : expression) : expression :=
  match t with
  | Arena => index
  | Marks => Binary Add (raw arena_size) index
  | _ => Binary Add (Binary Add (raw arena_size) (Binary Mul (Const (variables_before t)) (raw variables))) index
  end.

Definition operator_of (r : relation) : operator :=
  match r with Less => LtU | AtMost => LeU | Same => Equal | Different => Unequal end.

Fixpoint expression_of (e : term) : expression :=
  match e with
  | Number z => Const z
  | Named x => raw x
  | Plus a b => Binary Add (expression_of a) (expression_of b)
  | Minus a b => Binary Sub (expression_of a) (expression_of b)
  | Times factor a => Binary Mul (Const factor) (expression_of a)
  | Half a => Binary ShrU (expression_of a) (Const 1)
  | Flip a => Binary Xor (expression_of a) (Const 1)
  | Signed a sign => Binary Xor (expression_of a) (Binary And (expression_of sign) (Const 1))
  | Get t index offset => Load (located t (expression_of index)) offset
  | Bit r a b => Binary (operator_of r) (expression_of a) (expression_of b)
  | Choose r a b yes no =>
      Select (expression_of yes) (expression_of no) (Binary (operator_of r) (expression_of a) (expression_of b))
  end.

Fixpoint test_of (c : condition) : expression :=
  match c with Is r a b => expression_of (Bit r a b) | Both c d => Binary And (test_of c) (test_of d) end.

Definition rearrange : command :=
  let set x e := Assign (register_of x) e in
  Seq (set cell (raw arena_size)) (Seq (set arena_size (raw address)) (Seq (set variables (raw variable))
    (Seq (set inbox (Binary Add (raw address) (Binary Mul (Const 7) (raw variable))))
      (While (Binary LtU (raw cell) (raw inbox))
        (Seq (Store (raw cell) 0 (Const 0)) (set cell (Binary Add (raw cell) (Const 1)))))))).

Fixpoint command_of (s : statement) : command :=
  match s with
  | Pass => Skip
  | Refuse => Trap
  | Let x e => Assign (register_of x) (expression_of e)
  | Guess x e => Assign (register_of x) e
  | Put t index e => Store (located t (expression_of index)) 0 (expression_of e)
  | Then first second => Seq (command_of first) (command_of second)
  | Branch c yes no => If (test_of c) (command_of yes) (command_of no)
  | Repeat c body => While (test_of c) (command_of body)
  | Rearrange => rearrange
  end.

Coercion Number : Z >-> term.
Coercion Named : name >-> term.

Declare Scope program_scope.
Delimit Scope program_scope with program.
Bind Scope program_scope with statement condition term.
Infix "+" := Plus : program_scope.
Infix "-" := Minus : program_scope.
Infix "<" := (Is Less) : program_scope.
Infix "<=" := (Is AtMost) : program_scope.
Infix "==" := (Is Same) (at level 70) : program_scope.
Infix "!=" := (Is Different) (at level 70) : program_scope.
Infix "/\" := Both : program_scope.
Notation "t .[ index ]" := (Get t index 0) (at level 2, left associativity, format "t .[ index ]") : program_scope.
Notation "x <- e" := (Let x e) (at level 85) : program_scope.
Notation "x <-? e" := (Guess x e) (at level 85) : program_scope.
Notation "first ;; second" := (Then first second) (at level 90, right associativity) : program_scope.
Notation "'require' c" := (Branch c Pass Refuse) (at level 85) : program_scope.
Notation "'when' c 'do' body 'end'" := (Branch c body Pass) (at level 85) : program_scope.
Notation "'when' c 'do' yes 'otherwise' no 'end'" := (Branch c yes no) (at level 85) : program_scope.
Notation "'while' c 'do' body 'end'" := (Repeat c body) (at level 85) : program_scope.
