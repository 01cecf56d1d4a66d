(** The clausal checker. Soundness.v proves it; docs/proved-clausal.md describes the advice that it expects.

    A literal is twice its variable, plus one if it is negated. Variable 0 is true, so literal 0 is true and 1 is false.
    A clause lies in the arena where the advice puts it: a header, which is 2^30 plus the address of its end, and then a
    multiple of four literals. Free cells are 0. *)
From Coq Require Import ZArith.
From Proofseal Require Import WebAssembly.Language Imperative.Syntax.
Local Open Scope Z_scope.
Local Open Scope program_scope.

Notation header := 1073741824%Z.
Notation literals := (Times 2 variables).
Notation next_advice := (Load (raw at_advice) 0).
Notation flipped e := (Binary Xor e (Const 1)).
Notation advance x := (Guess x (Binary Add (raw x) (Const 1))).
Notation fetch x := (Then (Guess x next_advice) (advance at_advice)).

(** * Assumptions. A literal is false while its mark is at least [now], so a higher [now] undoes assumptions. *)

Definition mark (x : name) : statement := stamp <- Marks.[x];; Put Marks x (Choose Less stamp now now stamp).

Definition assume_false (x : name) : statement := is_open <- Choose Less Marks.[Flip x] now is_open 0;; mark x.

Definition clear_stamps : statement :=
  variable <- 0;;
  while variable < variables do
    Put Marks (Times 2 variable) 0;; Put Marks (Times 2 variable + 1) 0;; Put Mapped variable 0;;
    variable <- variable + 1
  end;;
  top <- 0.

(** Drops all assumptions and the witness. It leaves [span] stamps between [low] and [top], one for each goal. *)
Definition restart : statement :=
  require (span < header /\ 0 < variables);;
  when Times 2 header <= top do clear_stamps end;;
  low <- top;; top <- top + span + 1;; now <- top;; is_open <- 1;;
  Put Marks 1 top.

(** * The arena *)

Definition find_end : statement :=
  require (address < arena_size);; clause_end <- Arena.[address];;
  require (header <= clause_end);; clause_end <- clause_end - header.

Definition store_clause : statement :=
  require (0 < address /\ address < arena_size /\ word < 268435456);;
  clause_end <- address + 1 + Times 4 word;;
  require (clause_end <= arena_size);; require (Arena.[address] == 0);;
  Put Arena address (header + clause_end);;
  cell <- address + 1;;
  while cell < clause_end do
    fetch literal;;
    require (0 < literal /\ literal < literals /\ Arena.[cell] == 0);;
    Put Arena cell literal;; Put Counts literal (Counts.[literal] + 1);;
    cell <- cell + 1
  end.

Definition erase_clause : statement :=
  find_end;; Put Arena address 0;;
  cell <- address + 1;;
  while cell < clause_end do
    literal <- Arena.[cell];;
    Put Arena cell 0;; Put Counts literal (Counts.[literal] - 1);;
    cell <- cell + 1
  end.

Definition recount : statement :=
  cell <- 0;;
  while cell < arena_size do
    literal <- Arena.[cell];;
    when 0 < literal /\ literal < literals do Put Counts literal (Counts.[literal] + 1) end;;
    cell <- cell + 1
  end.

(** * Unit propagation *)

(** It has no branch, since none could be predicted. *)
Definition inspect (offset : nat) : statement :=
  literal <- Get Arena cell offset;; stamp <- Marks.[literal];;
  unfalsified <- unfalsified + Bit Less stamp now;; unit <- Choose Less stamp now literal unit.

(** Soundness does not need this. Without it, a proof with a wrong hint could pass here and fail under the fast engine. *)
Definition require_satisfied : statement :=
  let at_cell := Load (raw cell) 0 in
  cell <-? Binary Add (raw address) (Const 1);; stamp <- 0;;
  while stamp < now do
    require (cell < clause_end);; stamp <-? Load (located Marks (flipped at_cell)) 0;; advance cell
  end.

Definition follow_hint : statement :=
  require (address != lemma);; find_end;;
  cell <- address + 1;; unfalsified <- 0;; unit <- 0;;
  while cell < clause_end do inspect 0;; inspect 1;; inspect 2;; inspect 3;; cell <- cell + 4 end;;
  when unfalsified == 1 do literal <- Flip unit;; mark literal
  otherwise when unfalsified == 0 do is_open <- 0 otherwise require_satisfied end end.

Definition follow_hints : statement :=
  fetch hints_end;; hints_end <-? Binary Add (raw at_advice) (raw hints_end);;
  while at_advice < hints_end /\ is_open != 0 do fetch address;; follow_hint end;;
  at_advice <-? raw hints_end.

(** * Lemmas, witnesses and goals *)

(** The span leaves room for the goals that [sweep] may find. *)
Definition open_lemma : statement :=
  require (lemma == 0);;
  fetch address;; fetch word;; word <-? Binary ShrU (raw word) (Const 2);; fetch span;;
  span <-? Binary Add (Binary Add (raw span) (Const 1)) (Load (located Counts (flipped next_advice)) 0);;
  restart;; store_clause;;
  lemma <- address;; goals_done <- 0;; cells_owed <- 1;;
  cell <- address + 1;;
  while cell < clause_end do literal <- Arena.[cell];; assume_false literal;; cell <- cell + 1 end.

(** A lemma that follows by unit propagation needs no witness. *)
Definition settle : statement := when goals_done == 0 /\ is_open == 0 do lemma <- 0 end.

Definition map_variable : statement :=
  require (goals_done == 0 /\ 0 < variable /\ variable < variables /\ image < literals);;
  require (Mapped.[variable] != top);;
  Put Mapped variable top;; Put Images variable image;;
  cells_owed <- cells_owed + Choose Same image 0 0 Counts.[Times 2 variable]
                           + Choose Same image 1 0 Counts.[Times 2 variable + 1].

Definition open_goal : statement :=
  when goals_done != 0 do require (is_open == 0) end;;
  require (goals_done <= address /\ low + 1 < top);; find_end;;
  low <- low + 1;; now <- low;; is_open <- 1;;
  cells_owed <- cells_owed - Bit Same address lemma;;
  cell <- address + 1;;
  while cell < clause_end do
    literal <- Arena.[cell];; word <- Mapped.[Half literal];;
    literal <- Choose Same word top (Signed Images.[Half literal] literal) literal;;
    cells_owed <- cells_owed - Choose Same word top (Bit Different literal 0) 0;;
    assume_false literal;;
    cell <- cell + 1
  end;;
  goals_done <- clause_end.

(** RAT with no hints for its goals, which the adviser cannot tell from RUP. A scan of the arena ends the call. *)
Definition sweep : statement :=
  variable <-? Binary ShrU (raw pivot) (Const 1);; image <-? Binary And (raw pivot) (Const 1);; map_variable;;
  when cells_owed == 1 do swept <-? raw lemma otherwise swept <- 0;; advice_end <- 0 end;;
  while cells_owed != 0 /\ swept < arena_size do
    word <-? Load (raw swept) 0;;
    when header <= word do swept_clause <-? raw swept end;;
    word <-? Binary Or (Binary Equal (raw word) (flipped (raw pivot))) (Binary Equal (raw swept) (raw lemma));;
    when word != 0 /\ goals_done <= swept_clause do address <-? raw swept_clause;; open_goal end;;
    advance swept
  end.

Definition close_lemma : statement := require (goals_done != 0 /\ is_open == 0 /\ cells_owed == 0);; lemma <- 0.

Definition operate : statement :=
  fetch operation;;
  when operation == 2 do follow_hints otherwise
  when operation == 6 do fetch address;; when lemma != 0 do open_goal end otherwise
  when operation == 4 do fetch address;; require (lemma == 0);; erase_clause otherwise
  when operation == 1 do open_lemma otherwise
  when operation == 3 do fetch pivot;; when lemma != 0 do when goals_done == 0 do sweep end;; close_lemma end otherwise
  when operation == 5 do fetch variable;; fetch image;; when lemma != 0 do map_variable end otherwise
  Refuse end end end end end end;;
  settle.

(** * Given clauses. The advice says which variable has each name. *)

Definition translate : statement :=
  fetch variable;; require (variable < variables);; require (Names.[variable] == Half word);;
  literal <- Signed (Times 2 variable) word.

Notation for_given_literals body :=
  (word <- Inbox.[at_given];;
   while word != 0 do translate;; body;; at_given <- at_given + 1;; word <- Inbox.[at_given] end;;
   at_given <- at_given + 1) (only parsing).

Definition assume_clause : statement :=
  open_lemma;; for_given_literals (require (now <= Marks.[literal]));; lemma <- 0.

Definition demand_clause : statement :=
  span <- 0;; restart;; for_given_literals (assume_false literal);; follow_hints;; require (is_open == 0).

(** * The functions of the module *)

Notation empty := 0%Z (only parsing).
Notation assuming := 1%Z (only parsing).
Notation deriving := 2%Z (only parsing).
Notation demanding := 3%Z (only parsing).

Notation find_advice :=
  (at_advice <-? Binary Add (raw inbox) (raw given_size);; advice_end <-? Binary Add (raw inbox) (raw inbox_size))
  (only parsing).
(** Clauses that were assumed under other names would mean something else. *)
Notation end_assuming := (require (phase != demanding);; when phase != empty do phase <- deriving end) (only parsing).

Definition arrange : statement :=
  end_assuming;; find_advice;; fetch address;; fetch variable;;
  require (lemma == 0 /\ arena_size <= address /\ address < header /\ variables <= variable /\ variable < 268435456);;
  require (address + Times 7 variable < header);;
  Rearrange;; last_name <- 0;; recount.

Definition name_variables : statement :=
  end_assuming;; find_advice;;
  while at_advice < advice_end do
    fetch variable;; fetch word;;
    require (0 < variable /\ variable < variables /\ last_name < word);;
    Put Names variable word;; last_name <- word
  end.

Definition assume : statement :=
  require (phase <= assuming);; phase <- assuming;; find_advice;;
  at_given <- 0;; while at_given < given_size do assume_clause end.

Definition advise : statement :=
  require (phase != demanding);; phase <- deriving;; find_advice;;
  while at_advice < advice_end do operate end.

Definition demand : statement :=
  require (lemma == 0);; phase <- demanding;; find_advice;;
  at_given <- 0;; while at_given < given_size do demand_clause end.
