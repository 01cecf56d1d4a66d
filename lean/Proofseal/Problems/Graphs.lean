import Proofseal.Problems.Rules

/-! The edges of a graph, in the order of `src/trusted/problems/graphs.ts`. -/

namespace Proofseal.Problems

def paleyEdges (order : Nat) : List (Nat × Nat) :=
  let squares := (List.range order).map fun root => root * root % order
  let differences := (interval 1 order).filter squares.contains
  (interval 1 order).flatMap fun u => (differences.filter (u + · ≤ order)).map fun d => (u, u + d)

theorem mem_paleyEdges :
    (u, v) ∈ paleyEdges order ↔ 1 ≤ u ∧ u < v ∧ v ≤ order ∧ ∃ root, root * root % order = v - u := by
  simp only [paleyEdges, List.mem_flatMap, List.mem_map, List.mem_filter, mem_interval, List.contains_iff_mem,
    List.mem_range, decide_eq_true_eq, Prod.mk.injEq]
  constructor
  · intro ⟨_, _, d, ⟨⟨_, root, _, _⟩, _⟩, _, _⟩
    exact ⟨by omega, by omega, by omega, root, by omega⟩
  · intro ⟨_, _, _, root, square⟩
    rw [Nat.mul_mod] at square
    exact ⟨u, by omega, v - u, ⟨⟨by omega, root % order, Nat.mod_lt _ (by omega), square⟩, by omega⟩, rfl, by omega⟩

/-- The last vertex in the part of `u`. The parts start after the vertex `before`. -/
def endOfPart (u before : Nat) : List Nat → Nat
  | [] => before
  | part :: rest => if u ≤ before then before else endOfPart u (before + part) rest

theorem endOfPart_lt (inside : u ≤ before + parts.sum) :
    endOfPart u before parts < v ↔ ∃ k, u ≤ before + (parts.take k).sum ∧ before + (parts.take k).sum < v := by
  induction parts generalizing before with
  | nil => simpa [endOfPart] using fun _ => inside
  | cons part rest ih =>
    rw [endOfPart]
    split
    · exact ⟨fun below => ⟨0, ‹_›, below⟩, fun ⟨_, _, _⟩ => by omega⟩
    · rw [List.sum_cons, ← Nat.add_assoc] at inside
      simp only [ih inside, Nat.add_assoc]
      exact ⟨fun ⟨k, between⟩ => ⟨k + 1, between⟩,
        fun | ⟨0, early, _⟩ => absurd early ‹_› | ⟨k + 1, between⟩ => ⟨k, between⟩⟩

def multipartiteEdges (parts : List Nat) : List (Nat × Nat) :=
  let n := parts.sum
  (interval 1 n).flatMap fun u => (interval (endOfPart u 0 parts + 1) n).map (u, ·)

theorem mem_multipartiteEdges :
    (u, v) ∈ multipartiteEdges parts ↔ 1 ≤ u ∧ u < v ∧ v ≤ parts.sum ∧ (Graph.multipartite parts).Adjacent u v := by
  have adjacent (inside : u ≤ parts.sum) : endOfPart u 0 parts < v ↔ (Graph.multipartite parts).Adjacent u v := by
    simpa only [Nat.zero_add, Graph.Adjacent] using endOfPart_lt (before := 0) (by omega)
  simp only [multipartiteEdges, List.mem_flatMap, List.mem_map, mem_interval, Prod.mk.injEq]
  constructor
  · rintro ⟨u, ⟨low, inside⟩, v, ⟨later, high⟩, rfl, rfl⟩
    have ⟨k, between⟩ := (adjacent inside).1 later
    exact ⟨low, by omega, high, k, between⟩
  · intro ⟨low, _, high, joined⟩
    exact ⟨u, by omega, v, ⟨(adjacent (by omega)).2 joined, high⟩, rfl, rfl⟩

def edges : Graph → List (Nat × Nat)
  | .paley order => paleyEdges order
  | .multipartite parts => multipartiteEdges parts
  | .listed n listed => listed.filter fun (u, v) => 1 ≤ u ∧ u < v ∧ v ≤ n

theorem mem_edges {g : Graph} : (u, v) ∈ edges g ↔ 1 ≤ u ∧ u < v ∧ v ≤ g.vertices ∧ g.Adjacent u v := by
  cases g with
  | paley => exact mem_paleyEdges
  | multipartite => exact mem_multipartiteEdges
  | listed =>
    rw [edges, List.mem_filter, and_comm, decide_eq_true_eq, and_assoc, and_assoc]
    rfl

end Proofseal.Problems
