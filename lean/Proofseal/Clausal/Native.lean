import Std.Data.HashSet.Basic
import Std.Tactic.BVDecide.LRAT.Checker
import Proofseal.Advice
import Proofseal.Clausal.Checker

/-!
Refutations on Lean's own LRAT checker, for `native_decide`.

That checker takes memory for every variable up to the highest, and refuses any above it. So it is given only the
clauses that the proof needs, with their variables renumbered, and a tautology that makes room for the new variables.
-/

namespace Proofseal.Clausal
open Std.Sat Std.Tactic.BVDecide

structure Refutation where
  /-- The positions of the formula's clauses that are needed. -/
  core : Array Nat := #[]
  /-- Each variable's number in the formula. For a new variable it is of no account. -/
  variables : Array Nat := #[]
  steps : Array LRAT.IntAction := #[]

/-- `items` are the numbers since the last code; the other fields collect the parts of a lemma. -/
structure Reader where
  read : Refutation := {}
  items : Array Nat := #[]
  clause : Array Int := #[]
  hints : Array Nat := #[]
  groups : Array (Nat × Array Nat) := #[]

/-- A number below 8 is a code that says what the items before it are. See `src/export/lean/native-advice.ts`. -/
def Reader.take (r : Reader) (number : Nat) : Reader :=
  if 8 ≤ number then { r with items := r.items.push (number - 8) } else
  let items := r.items
  let r := { r with items := #[] }
  -- Lean's checker numbers the lemmas itself, and ignores their ids.
  let add (r : Reader) (step : LRAT.IntAction) : Reader := { read := { r.read with steps := r.read.steps.push step } }
  match number with
  | 0 => { r with clause := items.map fun key => if key % 2 = 0 then (key / 2 + 1 : Nat) else Int.negSucc (key / 2) }
  | 1 => add r (if r.clause.isEmpty then .addEmpty 0 items else .addRup 0 r.clause items)
  | 2 => add r (.del items)
  | 3 => { r with hints := items }
  | 4 => { r with groups := r.groups.push (items.back?.getD 0, items.pop) }
  | 5 => let pivot := r.clause.getD 0 0; add r (.addRat 0 r.clause (pivot.natAbs, 0 < pivot) r.hints r.groups)
  | 6 => { r with read.core := items }
  | _ => { r with read.variables := items }

/-- Sound since `back` undoes the renumbering: it turns a model of the formula into one of the renumbered clauses. -/
def refutesCore (f : CNF Nat) (core : Array Nat) (renumber back : Nat → Nat) (room : Nat)
    (steps : Array LRAT.IntAction) : Bool :=
  let needed := core.toList.filterMap (f.clauses[·]?)
  let renumbered := needed.map (·.map fun l => (renumber l.1, l.2))
  needed.all (·.all fun l => back (renumber l.1) == l.1)
    && LRAT.check steps ⟨([(room, true), (room, false)] :: renumbered).toArray⟩

theorem refutesCore_sound (accepted : refutesCore f core renumber back room steps = true) : f.Unsat := by
  obtain ⟨undone, checked⟩ := Bool.and_eq_true_iff.mp accepted
  refine fun a => Bool.eq_false_iff.mpr fun model => ?_
  refine Bool.eq_false_iff.mp (LRAT.check_sound _ _ checked (a ∘ back)) (eval_iff.mpr ?_)
  simp only [List.forall_mem_cons, List.forall_mem_map]
  refine ⟨by cases value : a (back room) <;> simp [value], fun c needed => ?_⟩
  obtain ⟨_, _, found⟩ := List.mem_filterMap.mp needed
  obtain ⟨l, member, holds⟩ := List.any_eq_true.mp (eval_iff.mp model c (by simpa using Array.mem_of_getElem? found))
  have same := eq_of_beq (List.all_eq_true.mp (List.all_eq_true.mp undone c needed) l member)
  exact List.any_eq_true.mpr ⟨_, List.mem_map_of_mem member, by simpa [same] using holds⟩

def Refutation.refutes (r : Refutation) (f : CNF Nat) : Bool :=
  let numbers : Std.HashMap Nat Nat := r.variables.zipIdx.foldl (fun all (v, number) => all.insertIfNew v number) {}
  refutesCore f r.core (numbers.getD · 0) (r.variables.getD · 0) r.variables.size r.steps

def native : Checker String where
  refutes f advice := (Advice.fold Reader.take {} advice).read.refutes f
  sound accepted := by
    unfold Refutation.refutes at accepted
    exact refutesCore_sound accepted

/-- The advice is the variables that are true. -/
def trueVariables (advice : String) : Std.HashSet Nat := Advice.fold (·.insert ·) {} advice

/-- The advice is the literals of each cube, and then 0. -/
def cubesIn (advice : String) : List (List (Literal Nat)) :=
  let take (read : List (Literal Nat) × Array (List (Literal Nat))) : Nat → _
    | 0 => ([], read.2.push read.1.reverse)
    | key + 1 => ((key / 2, key % 2 == 0) :: read.1, read.2)
  (Advice.fold take ([], #[]) advice).2.toList

/-- The refutations of a batch stay text until their turn comes. -/
def refutationsIn (advice : String) : List String := advice.splitOn "!"

end Proofseal.Clausal
