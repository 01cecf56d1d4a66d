import Proofseal.Problems.Rules

/-! Ramsey numbers: the encoding, and the check of a coloring. -/

namespace Proofseal.Problems.Ramsey

/-- How many edges have their lower end among the first `k` vertices. -/
def edgesFrom (n k : Nat) : Nat := k * n - k * (k + 1) / 2

/-- The variable that means "the edge u < v is red". -/
def edgeNumber (n u v : Nat) : Nat := edgesFrom n (u - 1) + (v - u)

/-- The subsets of `first`..n with `size` members, in lexicographic order. -/
def subsets (n : Nat) : (size first : Nat) → List (List Nat)
  | 0, _ => [[]]
  | size + 1, first => (interval first (n - size)).flatMap fun v => (subsets n size (v + 1)).map (v :: ·)

def edgesAmong (n : Nat) : List Nat → List Nat
  | [] => []
  | u :: rest => rest.map (edgeNumber n u) ++ edgesAmong n rest

/-- Among any `size` vertices, the variable of some edge has the value `wanted`. -/
def someEdgeIs (wanted : Bool) (n size : Nat) : Clauses :=
  (subsets n size 1).map fun members => someIs wanted (edgesAmong n members)

def clauses (s t n : Nat) : Clauses := someEdgeIs false n s ++ someEdgeIs true n t

theorem edgesFrom_succ (inside : k < n) : edgesFrom n (k + 1) = edgesFrom n k + (n - (k + 1)) := by
  have : k * (k + 1) ≤ k * n := Nat.mul_le_mul_left k inside
  have : (k + 1) * (k + 1 + 1) = k * (k + 1) + 2 * (k + 1) := by rw [Nat.mul_comm, Nat.add_assoc, Nat.add_mul]
  rw [edgesFrom, edgesFrom, Nat.succ_mul k n]
  omega

/-- The edges from each vertex in turn get variables above all those so far. -/
theorem exists_assignment (red : Nat → Nat → Bool) (inside : k ≤ n) : ∃ a : Nat → Bool, ∀ u v, 1 ≤ u → u ≤ k → u < v →
    v ≤ n → edgeNumber n u v ≤ edgesFrom n k ∧ a (edgeNumber n u v) = red u v := by
  induction k with
  | zero => exact ⟨fun _ => false, by omega⟩
  | succ k ih =>
    have ⟨a, means⟩ := ih (by omega)
    refine ⟨fun e => if e ≤ edgesFrom n k then a e else red (k + 1) (e - edgesFrom n k + (k + 1)), ?_⟩
    intro u v low _ less high
    rw [edgesFrom_succ inside]
    by_cases earlier : u ≤ k
    · have ⟨below, same⟩ := means u v low earlier less high
      exact ⟨by omega, (if_pos below).trans same⟩
    · obtain rfl : u = k + 1 := by omega
      rw [edgeNumber, Nat.add_sub_cancel]
      exact ⟨by omega, (if_neg (by omega)).trans (congrArg _ (by omega))⟩

theorem subsets_sound (positive : 1 ≤ first) : ∀ members ∈ subsets n size first,
    members.length = size ∧ (∀ v ∈ members, first ≤ v ∧ v ≤ n) ∧ members.Pairwise (· < ·) := by
  induction size generalizing first with
  | zero => exact List.forall_mem_singleton.2 ⟨rfl, nofun, .nil⟩
  | succ size ih =>
    refine List.forall_mem_flatMap.2 fun u inside => List.forall_mem_map.2 fun rest listed => ?_
    have ⟨counted, later, ascending⟩ := ih (Nat.succ_pos u) rest listed
    rw [mem_interval] at inside
    refine ⟨congrArg (· + 1) counted, List.forall_mem_cons.2 ⟨by omega, fun v member => ?_⟩,
      .cons (fun v member => (later v member).1) ascending⟩
    have := later v member
    omega

theorem pairwise_of_edgesAmong {P : Nat → Prop} (each : ∀ e ∈ edgesAmong n members, P e) :
    members.Pairwise fun u v => P (edgeNumber n u v) := by
  induction members with
  | nil => exact .nil
  | cons u rest ih =>
    have ⟨own, others⟩ := List.forall_mem_append.1 each
    exact .cons (List.forall_mem_map.1 own) (ih others)

theorem someEdgeIs_sound {red : Nat → Nat → Bool}
    (means : ∀ u v, 1 ≤ u → u < v → v ≤ n → a (edgeNumber n u v) = red u v)
    (noClique : ¬ HasClique n size (red · · = !wanted)) : Satisfies a (someEdgeIs wanted n size) := by
  refine .map fun members listed => eval_someIs.2 (Decidable.byContradiction fun alike => noClique ?_)
  have ⟨counted, inside, ascending⟩ := subsets_sound (Nat.le_refl 1) members listed
  have colored := pairwise_of_edgesAmong fun e member => Bool.eq_not_of_ne fun same => alike ⟨e, member, same⟩
  refine ⟨members, counted, inside, (ascending.and colored).imp_of_mem fun one other ⟨less, color⟩ => ⟨less, ?_⟩⟩
  exact (means _ _ (inside _ one).1 less (inside _ other).2).symm.trans color

theorem clauses_sound : RamseyColorable s t n → ∃ a, Satisfies a (clauses s t n) := by
  intro ⟨red, noRed, noBlue⟩
  have ⟨a, means⟩ := exists_assignment red (Nat.le_refl n)
  have means u v low less high := (means u v low (by omega) less high).2
  exact ⟨a, .append (someEdgeIs_sound means noRed) (someEdgeIs_sound means noBlue)⟩

/-- A search by backtracking: the rest of a clique lies among the later neighbours of its first vertex. -/
def noClique (joined : Nat → Nat → Bool) : (size : Nat) → (candidates : List Nat) → Bool
  | 0, _ => false
  | size + 1, candidates => candidates.length ≤ size ||
    candidates.all fun u => noClique joined size (candidates.filter fun v => u < v && joined u v)

theorem noClique_eq_false {members : List Nat} (inside : members ⊆ candidates)
    (clique : members.Pairwise fun u v => u < v ∧ joined u v = true) :
    noClique joined members.length candidates = false := by
  induction members generalizing candidates with
  | nil => rfl
  | cons u rest ih =>
    have enough := List.Nodup.length_le_of_subset (clique.imp fun related => Nat.ne_of_lt related.1) inside
    have ⟨first, others⟩ := List.cons_subset.1 inside
    have ⟨neighbours, smaller⟩ := List.pairwise_cons.1 clique
    refine Bool.or_eq_false_iff.2 ⟨decide_eq_false (Nat.not_le_of_lt enough), List.all_eq_false.2 ⟨u, first, ?_⟩⟩
    exact Bool.eq_false_iff.1 (ih (fun v member => by simpa [others member] using neighbours v member) smaller)

def check (s t n : Nat) (isRed : Nat → Bool) : Bool :=
  noClique (fun u v => isRed (edgeNumber n u v) == true) s (interval 1 n) &&
    noClique (fun u v => isRed (edgeNumber n u v) == false) t (interval 1 n)

theorem check_sound (passed : check s t n isRed = true) : RamseyColorable s t n := by
  have sound {size side} (searched : noClique (fun u v => isRed (edgeNumber n u v) == side) size (interval 1 n)) :
      ¬ HasClique n size fun u v => isRed (edgeNumber n u v) = side := by
    rintro ⟨members, rfl, inside, clique⟩
    refine Bool.eq_false_iff.1 (noClique_eq_false (fun v member => mem_interval.2 (inside v member)) ?_) searched
    simpa only [beq_iff_eq] using clique
  have ⟨noRed, noBlue⟩ := Bool.and_eq_true_iff.1 passed
  exact ⟨_, sound noRed, sound noBlue⟩

theorem shrinks (smaller : n ≤ larger) : RamseyColorable s t larger → RamseyColorable s t n :=
  have grows {size related} : HasClique n size related → HasClique larger size related :=
    fun ⟨members, counted, inside, clique⟩ =>
      ⟨members, counted, fun v member => (inside v member).imp_right (Nat.le_trans · smaller), clique⟩
  fun ⟨red, noRed, noBlue⟩ => ⟨red, mt grows noRed, mt grows noBlue⟩

end Proofseal.Problems.Ramsey
