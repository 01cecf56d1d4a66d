import Proofseal.Problems.Cnf
import Proofseal.Problems.Opb
import Proofseal.Problems.Graphs

/-! Independent sets: the encodings, and the check of a set. Variable `v` means "vertex `v` is chosen". -/

namespace Proofseal.Problems.IndependentSet

def notBothEnds (g : Graph) : Clauses := (edges g).map fun (u, v) => [(u, false), (v, false)]

def clauses (g : Graph) (size : Nat) : Clauses := notBothEnds g ++ Cnf.atLeast g.vertices size

def constraints (g : Graph) (size : Nat) : List (Constraint Nat) :=
  Opb.ofClauses (notBothEnds g) ++ [Opb.atLeast size ((interval 1 g.vertices).map (·, true))]

/-- Only the variables of vertices matter, which leaves the others to the counter. -/
theorem exists_assignment : HasIndependentSet g size → ∃ a : Nat → Bool, size ≤ (interval 1 g.vertices).countP a ∧
    ∀ extended, (∀ v ≤ g.vertices, extended v = a v) → Satisfies extended (notBothEnds g) := by
  rintro ⟨members, rfl, inside, independent⟩
  refine ⟨(· ∈ members), ?_, fun extended same => .map fun (u, v) edge => ?_⟩
  · rw [List.countP_eq_length_filter]
    exact List.Nodup.length_le_of_subset (independent.imp fun related => Nat.ne_of_lt related.1) fun v member =>
      List.mem_filter.2 ⟨mem_interval.2 (inside v member), decide_eq_true member⟩
  · have ⟨_, less, high, adjacent⟩ := mem_edges.1 edge
    have apart : ∀ ⦃u⦄, u ∈ members → ∀ ⦃v⦄, v ∈ members → u < v → ¬ g.Adjacent u v :=
      List.Pairwise.forall_of_forall_of_flip (fun _ _ _ => by omega) (independent.imp fun related _ => related.2)
        (independent.imp fun related before => absurd before (Nat.lt_asymm related.1))
    simpa [same u (by omega), same v high, Decidable.imp_iff_not_or] using
      fun (one : u ∈ members) (other : v ∈ members) => apart one other less adjacent

theorem clauses_sound (found : HasIndependentSet g size) : ∃ a, Satisfies a (clauses g size) :=
  have ⟨_, enough, independent⟩ := exists_assignment found
  ⟨_, .append (independent _ fun _ => Cnf.withCounter_below) (Cnf.atLeast_sound enough)⟩

theorem constraints_sound (found : HasIndependentSet g size) : Opb.Satisfiable (constraints g size) := by
  have ⟨a, enough, independent⟩ := exists_assignment found
  refine ⟨a, List.forall_mem_append.2 ⟨Opb.ofClauses_sound (independent a fun _ _ => rfl), ?_⟩⟩
  exact List.forall_mem_singleton.2 (Opb.atLeast_sound (by simpa [Function.comp_def, holds] using enough))

def check (g : Graph) (size : Nat) (chosen : Nat → Bool) : Bool :=
  size ≤ ((interval 1 g.vertices).filter chosen).length && (edges g).all fun (u, v) => !(chosen u && chosen v)

theorem shrinks (smaller : size ≤ larger) : HasIndependentSet g larger → HasIndependentSet g size :=
  fun ⟨members, counted, inside, independent⟩ => ⟨members.take size, List.length_take_of_le (counted ▸ smaller),
    fun v member => inside v (List.mem_of_mem_take member), independent.take⟩

theorem check_sound (passed : check g size chosen = true) : HasIndependentSet g size := by
  have ⟨enough, independent⟩ := Bool.and_eq_true_iff.1 passed
  refine shrinks (of_decide_eq_true enough) ⟨_, rfl, fun v member => mem_interval.1 (List.mem_filter.1 member).1, ?_⟩
  refine List.pairwise_filter.2 ((List.pairwise_lt_range' 1).imp_of_mem fun {u v} one other less first second => ?_)
  refine ⟨less, fun adjacent => ?_⟩
  have edge := mem_edges.2 ⟨(mem_interval.1 one).1, less, (mem_interval.1 other).2, adjacent⟩
  simpa [first, second] using List.all_eq_true.1 independent _ edge

end Proofseal.Problems.IndependentSet
