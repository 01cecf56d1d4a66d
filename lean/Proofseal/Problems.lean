import Proofseal.Problems.Catalog.Schur
import Proofseal.Problems.Catalog.Ramsey
import Proofseal.Problems.Catalog.IndependentSet

/-! The three problems behind one interface: from refuted texts and witnesses to Part 3 of `Spec.lean`. -/

namespace Proofseal
open Problems

inductive Problem where
  | schur (colors n : Nat)
  | ramsey (s t n : Nat)
  | independentSet (g : Graph) (size : Nat)

namespace Problem

def Solvable : Problem → Prop
  | schur colors n => SchurColorable colors n
  | ramsey s t n => RamseyColorable s t n
  | independentSet g size => HasIndependentSet g size

/-! # Refutations -/

def clauses : Problem → Clauses
  | schur colors n => Schur.clauses true colors n
  | ramsey s t n => Ramsey.clauses s t n
  | independentSet g size => IndependentSet.clauses g size

def constraints : Problem → List (Constraint Nat)
  | schur colors n => Opb.ofClauses (Schur.clauses false colors n)
  | ramsey s t n => Opb.ofClauses (Ramsey.clauses s t n)
  | independentSet g size => IndependentSet.constraints g size

/-- The text has exactly the clauses of the problem's encoding, in their order. -/
def isDimacs (p : Problem) (text : List Char) : Bool := Cnf.spells text p.clauses

/-- The text has exactly the constraints of the problem's encoding, in their order. -/
def isOpb (p : Problem) (text : List Char) : Bool := Opb.spells text p.constraints

theorem refutedByDimacs (p : Problem) {text : String} (checked : TrueOfDimacs text .unsatisfiable)
    (same : p.isDimacs text.toList = true) : ¬ p.Solvable := by
  refine fun solvable => Cnf.refuted checked same ?_
  cases p with
  | schur => exact Schur.clauses_sound true solvable
  | ramsey => exact Ramsey.clauses_sound solvable
  | independentSet => exact IndependentSet.clauses_sound solvable

theorem refutedByOpb (p : Problem) {text : String} (checked : TrueOfOpb text .unsatisfiable)
    (same : p.isOpb text.toList = true) : ¬ p.Solvable := by
  refine fun solvable => Opb.refuted checked same ?_
  cases p with
  | schur => exact (Schur.clauses_sound false solvable).imp fun _ => Opb.ofClauses_sound
  | ramsey => exact (Ramsey.clauses_sound solvable).imp fun _ => Opb.ofClauses_sound
  | independentSet => exact IndependentSet.constraints_sound solvable

/-! # Witnesses -/

/-- A witness lists the color of each number, or has 1 for each red edge or chosen vertex. -/
def isSolvedBy (p : Problem) (witness : List Nat) : Bool :=
  let entries := witness.toArray
  let entry (i : Nat) := entries.getD (i - 1) 0
  match p with
  | schur colors n => Schur.check colors n entry
  | ramsey s t n => Ramsey.check s t n (entry · == 1)
  | independentSet g size => IndependentSet.check g size (entry · == 1)

theorem solved (p : Problem) (witness : List Nat) (passed : p.isSolvedBy witness = true) : p.Solvable := by
  cases p with dsimp only [isSolvedBy] at passed
  | schur => exact Schur.check_sound passed
  | ramsey => exact Ramsey.check_sound passed
  | independentSet => exact IndependentSet.check_sound passed

end Problem

/-! # Exact values -/

theorem schurValue {colors n : Nat} (found : SchurColorable colors n) (refuted : ¬ SchurColorable colors (n + 1)) :
    Greatest (SchurColorable colors) n :=
  ⟨found, fun _ larger colorable => refuted (Schur.shrinks larger colorable)⟩

theorem independenceValue {g : Graph} {size : Nat} (found : HasIndependentSet g size)
    (refuted : ¬ HasIndependentSet g (size + 1)) : Greatest (HasIndependentSet g) size :=
  ⟨found, fun _ larger independent => refuted (IndependentSet.shrinks larger independent)⟩

theorem ramseyValue {s t n : Nat} (found : RamseyColorable s t n) (refuted : ¬ RamseyColorable s t (n + 1)) :
    Least (¬ RamseyColorable s t ·) (n + 1) :=
  ⟨refuted, fun _ smaller impossible => impossible (Ramsey.shrinks (Nat.le_of_lt_succ smaller) found)⟩

end Proofseal
