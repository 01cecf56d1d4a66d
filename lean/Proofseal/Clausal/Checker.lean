import Proofseal.Spec

/-! What a clausal checker is, and how its answer becomes a theorem about a text. -/

namespace Proofseal
open Std.Sat

instance : DecidableEq (CNF Nat) := fun _ _ => decidable_of_iff _ CNF.Internal.ext_iff.symm

theorem holds_unsatisfiable {f : CNF Nat} : Claim.unsatisfiable.Holds (fun a => f.Sat a) {} ↔ f.Unsat := by
  simp [Claim.Holds, CNF.Sat, CNF.Unsat]

/-- For a formula that is defined in Lean, and was written out with `CNF.dimacs`. -/
theorem TrueOfDimacs.unsat (checked : TrueOfDimacs text .unsatisfiable) (f : CNF Nat)
    (same : Dimacs.parse text.toList = some f := by native_decide) : f.Unsat := by
  obtain ⟨g, parsed, refuted⟩ := checked
  cases same.symm.trans parsed
  exact holds_unsatisfiable.mp refuted

namespace Clausal

theorem eval_iff {f : CNF Nat} : f.eval a = true ↔ ∀ c ∈ f.clauses.toList, c.eval a = true := by
  simp [CNF.eval, -Array.all_eq_true, Array.all_eq_true']

structure Checker (Advice : Type) where
  refutes : CNF Nat → Advice → Bool
  sound : refutes f advice = true → f.Unsat

theorem Checker.refuted (checker : Checker Advice) {text : String} (advice : Advice)
    (accepted : (Dimacs.parse text.toList).any (checker.refutes · advice) = true) :
    TrueOfDimacs text .unsatisfiable := by
  obtain ⟨f, parsed, refutes⟩ := (Option.any_eq_true _ _).mp accepted
  exact ⟨f, parsed, holds_unsatisfiable.mpr (checker.sound refutes)⟩

def isModel (text : List Char) (a : Nat → Bool) : Bool := (Dimacs.parse text).any (·.clauses.toList.all (·.eval a))

theorem satisfied {text : String} (a : Nat → Bool) (accepted : isModel text.toList a = true) :
    TrueOfDimacs text .satisfiable := by
  obtain ⟨f, parsed, holds⟩ := (Option.any_eq_true _ _).mp accepted
  exact ⟨f, parsed, a, eval_iff.mpr (List.all_eq_true.mp holds)⟩

end Clausal
end Proofseal
