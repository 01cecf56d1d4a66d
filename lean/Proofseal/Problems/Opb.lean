import Proofseal.Problems.Rules

/-! Encodings in OPB, as `src/trusted/problems/writer.ts` has them, and the comparison with a text. -/

namespace Proofseal.Problems.Opb
open Std.Sat

def Satisfiable (constraints : List (Constraint Nat)) : Prop := ∃ a, ∀ c ∈ constraints, c.Sat a

def atLeast (bound : Nat) (literals : List (Literal Nat)) : Constraint Nat :=
  { terms := literals.map (1, ·), degree := bound }

theorem atLeast_sound (enough : bound ≤ literals.countP (holds a)) : (atLeast bound literals).Sat a := by
  have counted : value a (literals.map (1, ·)) = literals.countP (holds a) := by
    clear enough
    induction literals with
    | nil => rfl
    | cons l rest ih =>
      rw [value] at ih
      rw [value, List.map_cons, List.map_cons, List.sum_cons, ih, List.countP_cons]
      split <;> omega
  exact fun _ => Int.le_trans (Int.ofNat_le.2 enough) (Int.le_of_eq counted.symm)

def ofClauses (clauses : Clauses) : List (Constraint Nat) := clauses.map (atLeast 1)

theorem ofClauses_sound (satisfied : Satisfies a clauses) : ∀ c ∈ ofClauses clauses, c.Sat a :=
  List.forall_mem_map.2 fun clause member =>
    atLeast_sound (List.countP_pos_iff.2 (List.any_eq_true.1 (satisfied clause member)))

/-- "x12" is variable 12. A refutation stays one however the names are numbered, even if two get the same number. -/
def numberOf : Word → Nat
  | 'x' :: digits => (natural digits).getD 0
  | _ => 0

def numbered (c : Constraint Word) : Constraint Nat :=
  let literal (l : Literal Word) := (numberOf l.1, l.2)
  ⟨c.conditions.map literal, c.terms.map fun term => (term.1, literal term.2), c.degree⟩

theorem numbered_sound (satisfied : (numbered c).Sat a) : c.Sat (a ∘ numberOf) := by
  simp only [Constraint.Sat, numbered, value, List.all_map, List.map_map] at satisfied
  exact satisfied

def spells (text : List Char) (constraints : List (Constraint Nat)) : Bool :=
  (Opb.parse text).any fun (_, found) => found.map numbered == constraints

theorem refuted (checked : TrueOfOpb text .unsatisfiable) (same : spells text.toList constraints = true) :
    ¬ Satisfiable constraints := by
  have ⟨o, found, parsed, unsatisfiable⟩ := checked
  rw [spells, show Opb.parse text.toList = some (o, found) from parsed, Option.any_some, beq_iff_eq] at same
  subst same
  exact fun ⟨a, satisfied⟩ =>
    unsatisfiable ⟨a ∘ numberOf, fun c member => numbered_sound (satisfied _ (List.mem_map_of_mem member))⟩

end Proofseal.Problems.Opb
