import Formula
import Certificate
open Std.Sat

theorem formula_unsat : formula.Unsat := Certificate.result.unsat formula

/-- However the Grötzsch graph is colored with three colors, some edge has the same color at both ends. -/
theorem needs_four_colors (color : Nat → Fin 3) : ∃ edge ∈ edges, color edge.1 = color edge.2 := by
  let hasColor (x : Nat) : Bool := (color (x / 3)).val == x % 3
  obtain ⟨clause, member, fails⟩ := Array.all_eq_false'.mp (formula_unsat hasColor)
  simp only [formula, List.mem_toArray, List.mem_append, List.mem_map, List.mem_flatMap, List.mem_range] at member
  obtain ⟨v, _, rfl⟩ | ⟨edge, isEdge, c, small, rfl⟩ := member
  · have := (color v).isLt
    simp [someColor, List.range, List.range.loop, hasColor, Nat.mul_add_div] at fails
    omega
  · simp [notBoth, hasColor, Nat.mul_add_div, Nat.div_eq_of_lt small] at fails
    exact ⟨edge, isEdge, by omega⟩

#print axioms needs_four_colors
