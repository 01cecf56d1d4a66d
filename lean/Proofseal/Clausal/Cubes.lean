import Proofseal.Clausal.Checker

/-! Cube-and-conquer. The leaves are refuted in batches, each of which can be a module of its own. -/

namespace Proofseal.Clausal
open Std.Sat

abbrev Cube := List (Literal Nat)

def leaf (f : CNF Nat) (cube : Cube) : CNF Nat := ⟨(f.clauses.toList ++ cube.map ([·])).toArray⟩

/-- It is unsatisfiable if every assignment satisfies some cube. -/
def cover (cubes : List Cube) : CNF Nat := ⟨(cubes.map (·.map Literal.negate)).toArray⟩

/-- Sound because a model of the formula satisfies some cube, and so is a model of that cube's leaf. -/
theorem composition (leaves : ∀ cube ∈ cubes, (leaf f cube).Unsat) (covered : (cover cubes).Unsat) : f.Unsat := by
  refine fun a => Bool.eq_false_iff.mpr fun model => Bool.eq_false_iff.mp (covered a) (eval_iff.mpr ?_)
  simp only [cover, List.forall_mem_map]
  refine fun cube member => Classical.byContradiction fun inside => ?_
  refine Bool.eq_false_iff.mp (leaves cube member a) (eval_iff.mpr ?_)
  simp only [leaf, List.forall_mem_append, List.forall_mem_map]
  refine ⟨eval_iff.mp model, fun l member => Classical.byContradiction fun fails => inside ?_⟩
  refine List.any_eq_true.mpr ⟨_, List.mem_map_of_mem member, ?_⟩
  revert fails
  obtain ⟨v, _ | _⟩ := l <;> simp [Literal.negate]

/-- Of the cubes, counted from 0, those from `first` up to but not including `last` have unsatisfiable leaves. -/
def LeavesRefuted (text : String) (cubes : List Cube) (first last : Nat) : Prop :=
  ∃ f, dimacs text = some f ∧ ∀ i cube, first ≤ i → i < last → cubes[i]? = some cube → (leaf f cube).Unsat

theorem LeavesRefuted.append (early : LeavesRefuted text cubes first middle)
    (late : LeavesRefuted text cubes middle last) : LeavesRefuted text cubes first last := by
  obtain ⟨f, parsed, early⟩ := early
  obtain ⟨g, same, late⟩ := late
  cases parsed.symm.trans same
  exact ⟨f, parsed, fun i cube low high => (Nat.lt_or_ge i middle).elim (early i cube low) (late i cube · high)⟩

def Checker.refutesLeaves (checker : Checker Advice) (text : List Char) (cubes : List Cube) (first last : Nat)
    (advice : List Advice) : Bool :=
  (Dimacs.parse text).any fun f =>
    last ≤ first + advice.length && ((cubes.drop first).zip advice).all fun (cube, own) =>
      checker.refutes (leaf f cube) own

theorem Checker.leavesRefuted (checker : Checker Advice) {text : String} (advice : List Advice)
    (accepted : checker.refutesLeaves text.toList cubes first last advice = true) :
    LeavesRefuted text cubes first last := by
  obtain ⟨f, parsed, checked⟩ := (Option.any_eq_true _ _).mp accepted
  simp only [Bool.and_eq_true, decide_eq_true_eq, List.all_eq_true] at checked
  refine ⟨f, parsed, fun i cube low high found => ?_⟩
  have inside : i - first < advice.length := by omega
  refine checker.sound (checked.2 (cube, advice[i - first]) (List.mem_of_getElem? (i := i - first) ?_))
  simp [List.getElem?_zip_eq_some, Nat.add_sub_cancel' low, found]

theorem Checker.conquered (checker : Checker Advice) (leaves : LeavesRefuted text cubes 0 count) (advice : Advice)
    (accepted : (cubes.length ≤ count && checker.refutes (cover cubes) advice) = true) :
    TrueOfDimacs text .unsatisfiable := by
  obtain ⟨f, parsed, leaves⟩ := leaves
  simp only [Bool.and_eq_true, decide_eq_true_eq] at accepted
  refine ⟨f, parsed, holds_unsatisfiable.mpr (composition (fun cube member => ?_) (checker.sound accepted.2))⟩
  obtain ⟨i, inside, found⟩ := List.getElem_of_mem member
  exact leaves i cube (Nat.zero_le i) (by omega) (by simp [← found])

end Proofseal.Clausal
