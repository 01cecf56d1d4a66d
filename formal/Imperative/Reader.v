(** The DIMACS reader: an automaton that takes a byte at a time, so that a text may be cut anywhere.
    Its persistent registers are those from 2 to 15. ReaderSoundness.v proves that it follows [Spec.dimacs].

    It refuses some texts that the specification allows: a line that ends between "p" and "cnf", a variable of 2^31 or
    more, and 2^31 clauses or more. *)
From Coq Require Import Ascii ZArith.
From Proofseal Require Import WebAssembly.Language.
Local Open Scope Z_scope.

Local Coercion Const : Z >-> expression.
Local Coercion Register : register >-> expression.
Local Notation "a ;; b" := (Seq a b) (at level 100, right associativity).
Local Notation "x <- e" := (Assign x e) (at level 90).
Local Notation "a +. b" := (Binary Add a b) (at level 50, left associativity).
Local Notation "a -. b" := (Binary Sub a b) (at level 50, left associativity).
Local Notation "a *. b" := (Binary Mul a b) (at level 40, left associativity).
Local Notation "a <. b" := (Binary LtU a b) (at level 70).
Local Notation "a <=. b" := (Binary LeU a b) (at level 70).
Local Notation "a =. b" := (Binary Equal a b) (at level 70).
Definition require (condition : expression) : command := If condition Skip Trap.

Definition size : register := 0%nat.
Definition written : register := 2%nat.
(** Where it is within a line. *)
Definition mode : register := 3%nat.
(** Which word comes next. *)
Definition stage : register := 4%nat.
(** The digits of the word at hand: exact below 2^31, and never more than their true value. *)
Definition number : register := 5%nat.
Definition negated : register := 6%nat.
(** The largest variable allowed, the number of clauses still to come, and whether one has begun. *)
Definition largest : register := 7%nat.
Definition missing : register := 8%nat.
Definition in_clause : register := 9%nat.
Definition index : register := 32%nat.
Definition byte : register := 33%nat.

(** The modes. A digit may come in the first three. The last five have read "p", "p ", "p c", "p cn" and "p cnf". *)
Notation BETWEEN := 0%Z.
Notation AFTER_SIGN := 1%Z.
Notation IN_NUMBER := 2%Z.
Notation IN_COMMENT := 3%Z.
Notation IN_TRAILER := 4%Z.
Notation AFTER_P := 5%Z.
Notation BEFORE_FORMAT := 6%Z.
Notation AFTER_C := 7%Z.
Notation AFTER_N := 8%Z.
Notation AFTER_F := 9%Z.

(** The stages. *)
Notation HEADER := 0%Z.
Notation VARIABLES := 1%Z.
Notation COUNT := 2%Z.
Notation BODY := 3%Z.

Notation LINE_FEED := 10%Z.
Definition is (character : ascii) : expression := byte =. Z.of_N (N_of_ascii character).
Definition is_space : expression := Binary Or (byte =. 32) (byte -. 9 <. 5).

Definition emit (word : expression) : command := Store (written +. 65536) 0 word ;; written <- written +. 1.
Definition require_end : command := require (stage =. BODY) ;; require (missing =. 0) ;; require (in_clause =. 0).

Definition take_number : command :=
  If (stage =. BODY)
    (If number
       (require (number <=. largest) ;; emit (number *. 2 +. negated) ;; in_clause <- 1)
       (require missing ;; missing <- missing -. 1 ;; emit 0 ;; in_clause <- 0))
  (If (stage =. COUNT)
     (require (number <=. 0x7fffffff) ;; missing <- number ;; stage <- BODY)
     (require (stage =. VARIABLES) ;; largest <- Select number 0x7fffffff (number <=. 0x7fffffff) ;; stage <- COUNT)) ;;
  number <- 0 ;; negated <- 0 ;; mode <- BETWEEN.

Definition begin_word : command :=
  If (is "-") (negated <- 1 ;; mode <- AFTER_SIGN)
  (If is_space Skip
  (If (is "c") (mode <- IN_COMMENT)
  (If (is "+") (mode <- AFTER_SIGN)
  (If (is "%") (require_end ;; mode <- IN_TRAILER)
     (require (is "p") ;; require (stage =. HEADER) ;; mode <- AFTER_P))))).

Definition take_header_byte : command :=
  If (mode =. AFTER_F) (require is_space ;; stage <- VARIABLES ;; mode <- BETWEEN)
  (If (mode =. AFTER_N) (require (is "f") ;; mode <- AFTER_F)
  (If (mode =. AFTER_C) (require (is "n") ;; mode <- AFTER_N)
  (If (is "c") (require (mode =. BEFORE_FORMAT) ;; mode <- AFTER_C)
     (require is_space ;; If (byte =. LINE_FEED) Trap (mode <- BEFORE_FORMAT))))).

Definition take_digit : command :=
  If (number <=. 214748364) (number <- number *. 10 +. (byte -. 48)) (number <- 0x80000000) ;; mode <- IN_NUMBER.

Definition take_byte : command :=
  If (mode <=. IN_NUMBER)
    (If (byte -. 48 <. 10) take_digit
    (If (mode =. IN_NUMBER) (require is_space ;; take_number)
       (require (mode =. BETWEEN) ;; begin_word)))
  (If (mode =. IN_COMMENT) (If (byte =. LINE_FEED) (mode <- BETWEEN) Skip)
  (If (mode =. IN_TRAILER) Skip take_header_byte)).

Definition read : command :=
  written <- 0 ;; While (index <. size) (byte <- Load index 0 ;; take_byte ;; index <- index +. 1).

(** A line feed ends the last word. *)
Definition finish : command :=
  written <- 0 ;; byte <- LINE_FEED ;; take_byte ;; require (Binary Or (mode =. BETWEEN) (mode =.
  IN_TRAILER)) ;; require_end.
