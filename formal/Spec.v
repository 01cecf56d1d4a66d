(** What a sceptic must read: what formulas mean, and what is claimed of the checkers.
    Theorems.v proves each claim of the very functions that are extracted. *)
From Coq Require Import Bool List ZArith Strings.Byte.
Import ListNotations.

(** * Literals *)

Definition variable := positive.
Definition assignment := variable -> bool.
Inductive literal := Plain (v : variable) | Negated (v : variable).

Definition holds (a : assignment) (l : literal) : bool :=
  match l with Plain v => a v | Negated v => negb (a v) end.

Definition negate (l : literal) : literal :=
  match l with Plain v => Negated v | Negated v => Plain v end.

(** * Formulas in conjunctive normal form *)

Definition clause := list literal.
Definition cnf := list clause.

Definition satisfies_clause (a : assignment) (c : clause) : Prop := exists l, In l c /\ holds a l = true.
Definition satisfies_cnf (a : assignment) (f : cnf) : Prop := forall c, In c f -> satisfies_clause a c.
Definition satisfiable (f : cnf) : Prop := exists a, satisfies_cnf a f.

(** * Text *)

Definition text := list byte.

Fixpoint same (s t : text) : bool :=
  match s, t with [], [] => true | a :: s', b :: t' => Byte.eqb a b && same s' t' | _, _ => false end.

Definition starts_with (b : byte) (t : text) : bool := match t with first :: _ => Byte.eqb first b | [] => false end.

(** The pieces between separators, empty ones too. *)
Fixpoint split (separator : byte -> bool) (t : text) : list text :=
  match t with
  | [] => [[]]
  | b :: rest => let pieces := split separator rest in
                 if separator b then [] :: pieces else (b :: hd [] pieces) :: tl pieces
  end.

Definition newline (b : byte) : bool := Byte.eqb b x0a.
Definition blank (b : byte) : bool := match b with x09 | x0b | x0c | x0d | x20 => true | _ => false end.
Definition lines (t : text) : list text := split newline t.
Definition words (line : text) : list text := filter (fun w => negb (same w [])) (split blank line).

Definition digit (b : byte) : option N :=
  match b with
  | "0" => Some 0 | "1" => Some 1 | "2" => Some 2 | "3" => Some 3 | "4" => Some 4
  | "5" => Some 5 | "6" => Some 6 | "7" => Some 7 | "8" => Some 8 | "9" => Some 9 | _ => None
  end%byte%N.

Fixpoint decimal (so_far : N) (t : text) : option N :=
  match t with
  | [] => Some so_far
  | b :: rest => match digit b with Some d => decimal (10 * so_far + d) rest | None => None end
  end.

Definition natural (t : text) : option N := match t with [] => None | _ => decimal 0 t end.
Definition unsigned (w : text) : text := if starts_with "-" w || starts_with "+" w then tl w else w.

(** * The DIMACS format *)

(** A word that starts with "c" makes a comment of the rest of its line, unless it follows the word "p". *)
Fixpoint uncommented (after_p : bool) (line : list text) : list text :=
  match line with
  | [] => []
  | w :: rest => if starts_with "c" w && negb after_p then [] else w :: uncommented (same w ["p"%byte]) rest
  end.

Definition dimacs_words (t : text) : list text := flat_map (fun line => uncommented false (words line)) (lines t).

(** Each clause ends with 0. SATLIB's "%" ends them all. [open] holds the literals since the last 0. *)
Fixpoint dimacs_clauses (variables : N) (open : clause) (ws : list text) : option cnf :=
  let the_end := match open with [] => Some [] | _ => None end in
  match ws with
  | [] => the_end
  | w :: rest =>
      if starts_with "%" w then the_end else
      match natural (unsigned w) with
      | Some 0%N => option_map (cons open) (dimacs_clauses variables [] rest)
      | Some (N.pos v) =>
          let l := if starts_with "-" w then Negated v else Plain v in
          if (N.pos v <=? variables)%N then dimacs_clauses variables (open ++ [l]) rest else None
      | None => None
      end
  end.

(** The formula that a text stands for, if it is well formed. *)
Definition dimacs (t : text) : option cnf :=
  match dimacs_words t with
  | p :: format :: variables :: count :: body =>
      match same p ["p"%byte], same format ["c"; "n"; "f"]%byte,
            natural (unsigned variables), natural (unsigned count) with
      | true, true, Some variables, Some count =>
          match dimacs_clauses variables [] body with
          | Some f => if (N.of_nat (length f) =? count)%N then Some f else None
          | None => None
          end
      | _, _, _, _ => None
      end
  | _ => None
  end.

(** * Pseudo-Boolean formulas *)

(** A sum of coefficients, each counted if its literal holds. *)
Definition linear := list (Z * literal).

Fixpoint value (a : assignment) (sum : linear) : Z :=
  match sum with
  | [] => 0
  | (coefficient, l) :: rest => (if holds a l then coefficient else 0) + value a rest
  end%Z.

Record constraint := AtLeast { terms : linear; degree : Z }.

Definition satisfies_constraint (a : assignment) (c : constraint) : Prop := (degree c <= value a (terms c))%Z.
Definition satisfies_pb (a : assignment) (f : list constraint) : Prop :=
  forall c, In c f -> satisfies_constraint a c.
Definition pb_satisfiable (f : list constraint) : Prop := exists a, satisfies_pb a f.
