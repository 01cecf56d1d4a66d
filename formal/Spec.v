(** What a sceptic must read: what formulas mean, which formula a text stands for, what the built-in problems say,
    and what is claimed of the checkers. Nothing here depends on another file of ours. Theorems.v proves each claim of
    the code that runs. *)
From Coq Require Import Bool List ZArith Strings.Byte.
Import ListNotations.

(** * Part 1. Formulas *)

(** ** Literals *)

Definition variable := positive.
Definition assignment := variable -> bool.
Inductive literal := Plain (v : variable) | Negated (v : variable).

Definition holds (a : assignment) (l : literal) : bool :=
  match l with Plain v => a v | Negated v => negb (a v) end.

Definition negate (l : literal) : literal :=
  match l with Plain v => Negated v | Negated v => Plain v end.

(** ** Formulas in conjunctive normal form *)

Definition clause := list literal.
Definition cnf := list clause.

Definition satisfies_clause (a : assignment) (c : clause) : Prop := exists l, In l c /\ holds a l = true.
Definition satisfies_cnf (a : assignment) (f : cnf) : Prop := forall c, In c f -> satisfies_clause a c.
Definition satisfiable (f : cnf) : Prop := exists a, satisfies_cnf a f.

(** ** Pseudo-Boolean formulas *)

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

(** ** Optimisation *)

Record objective := Objective { maximised : bool; summands : linear; offset : Z }.
Definition no_objective : objective := Objective false nil 0.

(** The objective, negated if it is to be maximised: less is always better. *)
Definition cost (o : objective) (a : assignment) : Z :=
  (let total := value a (summands o) + offset o in if maximised o then - total else total)%Z.

(** A bound of [None] is infinite. *)
Inductive claim := Unsatisfiable | Satisfiable | Bounds (lower upper : option Z).

Definition is_right (solution : assignment -> Prop) (o : objective) (c : claim) : Prop :=
  match c with
  | Unsatisfiable => ~ exists a, solution a
  | Satisfiable => exists a, solution a
  | Bounds lower upper =>
      (forall a, solution a -> exists l, lower = Some l /\ (l <= cost o a)%Z)
      /\ (forall u, upper = Some u -> exists a, solution a /\ (cost o a <= u)%Z)
  end.

(** * Part 2. Files *)

(** ** Text *)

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

(** ** The DIMACS format *)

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

(** ** The OPB format *)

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
    | b :: _ => if between "a" "z" b || between "A" "Z" b || between "_" "_" b || between x80 xff b
                then inl (sign, name) else inr (other tt)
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

Fixpoint objective_of (maximise : bool) (ts : list token) (sum : linear) (offset : Z) : option objective :=
  match ts with
  | [] => Some (Objective maximise sum offset)
  | Integer c :: Literal l :: ts => objective_of maximise ts ((c, l) :: sum) offset
  | Integer c :: ts => objective_of maximise ts sum (offset + c)
  | _ => None
  end.

(** The lists hold what was read last first. *)
Record parsed := Parsed { unfinished : list token; aim : option objective; earlier : list rule }.

Definition take (p : parsed) (t : token) : option parsed :=
  let '(Parsed ts aim rules) := p in
  match t with
  | Stop =>
      match rev' ts, aim with
      | [], _ | Preserved :: _, _ => Some (Parsed [] aim rules)
      | Optimise maximise :: ts, None =>
          option_map (fun o => Parsed [] (Some o) rules) (objective_of maximise ts [] 0)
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

(** * Part 3. The built-in problems. Numbers, vertices, colors, items and bins count from 1. *)

Module Statements.
Local Open Scope Z_scope.

(** [first], [first + 1], ..., [last]. *)
Definition range (first last : Z) : list Z := map (fun i => first + Z.of_nat i) (seq 0 (Z.to_nat (last - first + 1))).
Definition sum {A} (f : A -> Z) (l : list A) : Z := fold_right (fun x total => f x + total) 0 l.
(** How many of 1..n are in a set. *)
Definition count (n : Z) (set : Z -> bool) : Z := sum (fun i => if set i then 1 else 0) (range 1 n).
(** [f] maps 1..n into 1..k. *)
Definition maps (f : Z -> Z) (n k : Z) : Prop := forall i, 1 <= i <= n -> 1 <= f i <= k.

Definition schur_colorable (colors n : Z) : Prop :=
  exists color, maps color n colors /\
    forall a b, 1 <= a -> 1 <= b -> a + b <= n -> ~ (color a = color (a + b) /\ color b = color (a + b)).

Definition has_clique (n size : Z) (joined : Z -> Z -> Prop) : Prop :=
  exists set, count n set = size /\ forall u v, 1 <= u < v -> v <= n -> set u = true -> set v = true -> joined u v.
Definition ramsey_colorable (s t n : Z) : Prop :=
  exists red, ~ has_clique n s (fun u v => red u v = true) /\ ~ has_clique n t (fun u v => red u v = false).

Definition vdw_colorable (colors terms n : Z) : Prop :=
  exists color, maps color n colors /\
    forall first step, 1 <= first -> 1 <= step -> first + (terms - 1) * step <= n ->
      ~ (forall i, 0 <= i < terms -> color (first + i * step) = color first).

Definition langford_pairable (n : Z) : Prop :=
  exists entry, maps entry (2 * n) n /\
    forall k, 1 <= k <= n -> exists p, 1 <= p /\ p + k + 1 <= 2 * n /\
      forall q, 1 <= q <= 2 * n -> (entry q = k <-> q = p \/ q = p + k + 1).

Definition pigeons_fit (pigeons holes : Z) : Prop :=
  exists hole, maps hole pigeons holes /\ forall p q, 1 <= p < q -> q <= pigeons -> hole p <> hole q.

Definition pythagorean_colorable (n : Z) : Prop :=
  exists color : Z -> bool,
    forall a b c, 1 <= a -> 1 <= b -> 1 <= c <= n -> a * a + b * b = c * c -> ~ (color a = color c /\ color b = color c).

Inductive graph := Paley (order : positive) | Multipartite (parts : list positive) | Listed (n : positive) (edges : list (Z * Z)).
Definition vertices (g : graph) : Z :=
  match g with Paley order => Zpos order | Multipartite parts => sum Zpos parts | Listed n _ => Zpos n end.
(** An edge has its lower end first. In a multipartite graph, some part ends between the two. *)
Definition edge (g : graph) (u v : Z) : Prop :=
  1 <= u < v /\ v <= vertices g /\
  match g with
  | Paley order => exists root, (root * root) mod Zpos order = v - u
  | Multipartite parts => exists k, u <= sum Zpos (firstn k parts) < v
  | Listed _ edges => In (u, v) edges
  end.

Definition has_independent_set (g : graph) (size : Z) : Prop :=
  exists set, size <= count (vertices g) set /\ forall u v, edge g u v -> ~ (set u = true /\ set v = true).

Definition equitably_colorable (g : graph) (colors : Z) : Prop :=
  exists color, maps color (vertices g) colors /\ (forall u v, edge g u v -> color u <> color v) /\
    forall c d, 1 <= c <= colors -> 1 <= d <= colors ->
      count (vertices g) (fun v => color v =? c) <= count (vertices g) (fun v => color v =? d) + 1.

Definition packable (sizes : list positive) (capacity bins : Z) : Prop :=
  let items := Z.of_nat (length sizes) in
  exists bin, maps bin items bins /\ forall b, 1 <= b <= bins ->
    sum (fun '(item, size) => if bin item =? b then Zpos size else 0) (combine (range 1 items) sizes) <= capacity.

(** A problem string, with its parameters in their documented order. *)
Inductive problem :=
  | Schur (colors n : positive)
  | Ramsey (s t n : positive)
  | VanDerWaerden (colors terms n : positive)
  | Langford (n : positive)
  | Pigeonhole (pigeons holes : positive)
  | Pythagorean (n : positive) (simplify : bool)
  | IndependentSet (g : graph) (size : positive)
  | EquitableColoring (g : graph) (colors : positive)
  | BinPacking (sizes : list positive) (bins capacity : positive).

Definition solvable (p : problem) : Prop :=
  match p with
  | Schur colors n => schur_colorable (Zpos colors) (Zpos n)
  | Ramsey s t n => ramsey_colorable (Zpos s) (Zpos t) (Zpos n)
  | VanDerWaerden colors terms n => vdw_colorable (Zpos colors) (Zpos terms) (Zpos n)
  | Langford n => langford_pairable (Zpos n)
  | Pigeonhole pigeons holes => pigeons_fit (Zpos pigeons) (Zpos holes)
  | Pythagorean n _ => pythagorean_colorable (Zpos n)
  | IndependentSet g size => has_independent_set g (Zpos size)
  | EquitableColoring g colors => equitably_colorable g (Zpos colors)
  | BinPacking sizes bins capacity => packable sizes (Zpos capacity) (Zpos bins)
  end.

(** Exact values: "S(3) = 13" is [greatest (schur_colorable 3) 13], and "R(3,3) = 6" is
    [least (fun n => ~ ramsey_colorable 3 3 n) 6]. *)
Definition greatest (P : Z -> Prop) (value : Z) : Prop := P value /\ forall n, value < n -> ~ P n.
Definition least (P : Z -> Prop) (value : Z) : Prop := P value /\ forall n, 1 <= n < value -> ~ P n.
End Statements.

(** * Part 4. The claims

    Each holds whatever the advice: steps, hints and models come from files that nobody trusts. *)

(** ** The clausal checker. Its reader turns a text into numbers, and clauses are handed to the checker in that form. *)

Definition literal_word (l : literal) : Z := match l with Plain v => Zpos v~0 | Negated v => Zpos v~1 end.
Definition clause_words (f : cnf) : list Z := flat_map (fun c => map literal_word c ++ [0%Z]) f.

Definition dimacs_reader_sound (reads : text -> list Z -> Prop) : Prop :=
  forall t numbers, reads t numbers -> exists f, dimacs t = Some f /\ numbers = clause_words f.

(** [accepts f g]: it has assumed [f], and then confirmed [g]. That is a derivation, or a link of a chain. A refutation
    has the empty clause for [g], and a model has no clause for [f]. *)
Definition clausal_checker_sound (accepts : cnf -> cnf -> Prop) : Prop :=
  forall f g, accepts f g -> satisfiable f -> satisfiable g.

(** ** Cube-and-conquer. A leaf is the formula with a cube's units, first or last; the cover has the cubes negated. *)

Definition cubes_sound (accepts : cnf -> cnf -> Prop) : Prop :=
  let refuted f := accepts f [[]] in let units (cube : list literal) := map (fun l => [l]) cube in
  forall f cubes, (forall cube, In cube cubes -> refuted (units cube ++ f) \/ refuted (f ++ units cube)) ->
    refuted (map (map negate) cubes) -> ~ satisfiable f.

(** ** The cutting-planes checker *)

(** The text is an OPB formula, and the claim is true of it, with different variables for different names. *)
Definition true_of_opb (t : text) (c : claim) : Prop :=
  exists number o rules,
    (forall x y, number x = number y -> x = y) /\ opb number t = Some (o, rules) /\ is_right (Opb.obeys rules) o c.

Definition true_of_dimacs (t : text) (c : claim) : Prop :=
  exists f, dimacs t = Some f /\ is_right (fun a => satisfies_cnf a f) no_objective c.

Definition pb_checker_sound {advice} (check_opb check_dimacs : text -> advice -> claim -> bool) : Prop :=
  forall t steps c,
    (check_opb t steps c = true -> true_of_opb t c) /\ (check_dimacs t steps c = true -> true_of_dimacs t c).

(** ** The built-in problems. The numbers of a DIMACS header and the comment that opens an OPB file are advice. *)

Definition problems_sound {witness} (cnf_text : N -> N -> Statements.problem -> text)
    (opb_text : text -> Statements.problem -> text) (solves : Statements.problem -> witness -> bool) : Prop :=
  forall p,
    (forall variables count, true_of_dimacs (cnf_text variables count p) Unsatisfiable -> ~ Statements.solvable p)
    /\ (forall comment, true_of_opb (opb_text comment p) Unsatisfiable -> ~ Statements.solvable p)
    /\ (forall object, solves p object = true -> Statements.solvable p).
