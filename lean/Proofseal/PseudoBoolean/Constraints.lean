import Proofseal.PseudoBoolean.Inequality

/-! The constraints and objectives of `Spec.lean` as inequalities. `number` gives each variable its number. -/

namespace Proofseal.PseudoBoolean
open Inequality

variable (number : α → Nat)

def addTerms (total : Inequality) (terms : Linear α) : Inequality :=
  terms.foldl (fun total (c, v, value) => (weighted c (number v, value)).add total) total

/-- Each condition, if false, is given enough weight to meet the degree alone. -/
def ofConstraint (c : Constraint α) : Inequality :=
  let plain := addTerms number ⟨.empty, c.degree⟩ c.terms
  let enough := max 0 plain.degree
  addTerms number plain (c.conditions.map fun l => (enough, l.negate))

def ofObjective (o : Objective α) : Inequality :=
  (addTerms number ⟨.empty, -o.offset⟩ o.terms).multiply (if o.maximised then -1 else 1)

variable {number}

theorem value_cons : value a (term :: rest) = (if holds a term.2 then term.1 else 0) + value a rest := rfl

theorem margin_addTerms : (addTerms number total terms).margin a = value (a ∘ number) terms + total.margin a := by
  induction terms generalizing total with
  | nil => simp [addTerms, value]
  | cons _ _ rest =>
    refine rest.trans ?_
    rw [margin_add, margin_weighted, value_cons, ← Int.add_assoc, Int.add_comm (value ..)]; rfl

theorem margin_ofObjective : (ofObjective number o).margin a = o.cost (a ∘ number) := by
  simp only [ofObjective, Objective.cost, margin_multiply, margin_addTerms, margin_constant]
  split <;> omega

theorem value_of_conditions (a : α → Bool) (conditions : List (Std.Sat.Literal α)) (sign : 0 ≤ k) :
    let weight := value a (conditions.map fun l => (k, l.negate))
    if conditions.all (holds a) then weight = 0 else k ≤ weight := by
  induction conditions with
  | nil => rfl
  | cons l _ rest =>
    have opposite : holds a l.negate = !holds a l := by
      simp only [holds, Std.Sat.Literal.negate]; cases a l.1 <;> cases l.2 <;> rfl
    simp only [List.map_cons, value_cons, List.all_cons, opposite] at rest ⊢
    by_cases first : holds a l <;> split at rest <;> simp [*] <;> omega

theorem holds_ofConstraint : (ofConstraint number c).Holds a ↔ c.Sat (a ∘ number) := by
  rw [ofConstraint, Holds, margin_addTerms, Constraint.Sat]
  have exact := margin_addTerms (number := number) (total := ⟨.empty, c.degree⟩) (terms := c.terms) (a := a)
  generalize addTerms number _ c.terms = plain at *
  have lowest : -plain.degree ≤ plain.margin a := by
    have := Sum.least_le_eval a plain.lhs
    simp only [degree, margin]; omega
  have weight := value_of_conditions (a ∘ number) c.conditions (Int.le_max_left 0 plain.degree)
  simp only [margin_constant] at weight exact
  split at weight <;> rename_i conditions <;> simp only [conditions, true_imp_iff, Bool.false_eq_true, false_imp_iff,
    iff_true] <;> omega

end Proofseal.PseudoBoolean
