import Proofseal.Spec

/-!
The clauses that problems are written in. Variables count from 1, as they do in the files and in
`src/trusted/problems/rules.ts`.
-/

namespace Proofseal.Problems
open Std.Sat

abbrev Clauses := List (CNF.Clause Nat)

def Satisfies (a : Nat → Bool) (clauses : Clauses) : Prop := ∀ clause ∈ clauses, clause.eval a = true

theorem Satisfies.append (first : Satisfies a front) (second : Satisfies a back) : Satisfies a (front ++ back) :=
  List.forall_mem_append.2 ⟨first, second⟩

theorem Satisfies.flatMap {items : List α} (each : ∀ item ∈ items, Satisfies a (make item)) :
    Satisfies a (items.flatMap make) :=
  List.forall_mem_flatMap.2 each

theorem Satisfies.map {items : List α} {make : α → CNF.Clause Nat} (each : ∀ item ∈ items, (make item).eval a = true) :
    Satisfies a (items.map make) :=
  List.forall_mem_map.2 each

/-- One of the variables has the value `wanted`. -/
def someIs (wanted : Bool) (variables : List Nat) : CNF.Clause Nat := variables.map (·, wanted)

theorem eval_someIs : (someIs wanted variables).eval a = true ↔ ∃ v ∈ variables, a v = wanted := by
  simp [someIs, CNF.Clause.eval]

/-- Both ends are included. -/
def interval (first last : Nat) : List Nat := List.range' first (last + 1 - first)

theorem mem_interval : i ∈ interval first last ↔ first ≤ i ∧ i ≤ last := by
  rw [interval, List.mem_range'_1]
  omega

end Proofseal.Problems
