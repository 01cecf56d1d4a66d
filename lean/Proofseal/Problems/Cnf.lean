import Proofseal.Problems.Rules

/-! Encodings in CNF: the sequential counter of `src/trusted/problems/cnf.ts`, and the comparison with a DIMACS text. -/

namespace Proofseal.Problems.Cnf
open Std.Sat

/-- The variable that means "at least `sum` of the variables 1..`terms` are true". It comes after the first `n`. -/
def reached (n bound terms sum : Nat) : Nat := n + terms * bound + sum

/-- At least `bound` of the variables 1..n are true. -/
def atLeast (n bound : Nat) : Clauses :=
  let reached := reached n bound
  let step (i sum : Nat) : Clauses :=
    [(reached (i + 1) sum, false), (reached i sum, true), (i + 1, true)] ::
      if 1 < sum then [[(reached (i + 1) sum, false), (reached i (sum - 1), true)]] else []
  if bound = 0 then [] else
    (interval 1 bound).map (fun sum => [(reached 0 sum, false)]) ++
      (List.range n).flatMap (fun i => (interval 1 bound).flatMap (step i)) ++ [[(reached n bound, true)]]

/-- `a` on the variables 1..n, and what they mean on those of the counter. -/
def withCounter (n bound : Nat) (a : Nat → Bool) (v : Nat) : Bool :=
  if v ≤ n then a v else (v - n - 1) % bound < (interval 1 ((v - n - 1) / bound)).countP a

theorem withCounter_below (below : v ≤ n) : withCounter n bound a v = a v := if_pos below

theorem withCounter_reached (low : 1 ≤ sum) (high : sum ≤ bound) :
    withCounter n bound a (reached n bound terms sum) = decide (sum ≤ (interval 1 terms).countP a) := by
  have place : n + terms * bound + sum - n - 1 = sum - 1 + terms * bound := by omega
  have inside : sum - 1 < bound := by omega
  rw [withCounter, reached, if_neg (by omega), place, Nat.add_mul_mod_self_right, Nat.mod_eq_of_lt inside,
    Nat.add_mul_div_right _ _ (by omega), Nat.div_eq_of_lt inside, Nat.zero_add, decide_eq_decide]
  omega

theorem atLeast_sound (enough : bound ≤ (interval 1 n).countP a) :
    Satisfies (withCounter n bound a) (atLeast n bound) := by
  unfold atLeast
  split
  · nofun
  refine .append (.append (.map fun sum inside => ?_) (.flatMap fun i below => .flatMap fun sum inside => ?_)) ?_
  · have ⟨low, high⟩ := mem_interval.1 inside
    simp [withCounter_reached low high, interval]
    omega
  · have ⟨low, high⟩ := mem_interval.1 inside
    have next : (interval 1 (i + 1)).countP a = (interval 1 i).countP a + if a (i + 1) then 1 else 0 := by
      simp [interval, List.range'_concat, Nat.add_comm]
    refine List.forall_mem_cons.2 ⟨?_, ?_⟩
    · simp only [CNF.Clause.eval_cons, withCounter_reached low high, withCounter_below (List.mem_range.1 below), next]
      cases a (i + 1) <;> simp
    · split
      · simp [withCounter_reached low high, withCounter_reached (show 1 ≤ sum - 1 by omega) (show _ ≤ bound by omega)]
        split at next <;> omega
      · nofun
  · simpa [Satisfies, withCounter_reached (show 1 ≤ bound by omega) (Nat.le_refl _)] using enough

/-- The parser counts variables from 0. -/
def spells (text : List Char) (clauses : Clauses) : Bool :=
  (Dimacs.parse text).any fun f => f.clauses.toList.map (·.map fun l => (l.1 + 1, l.2)) == clauses

theorem refuted (checked : TrueOfDimacs text .unsatisfiable) (same : spells text.toList clauses = true) :
    ¬ ∃ a, Satisfies a clauses := by
  have ⟨f, parsed, unsatisfiable⟩ := checked
  rw [spells, show Dimacs.parse text.toList = some f from parsed, Option.any_some, beq_iff_eq] at same
  subst same
  refine fun ⟨a, satisfied⟩ => unsatisfiable ⟨fun v => a (v + 1), Array.all_eq_true'.2 fun clause member => ?_⟩
  exact List.any_map.symm.trans (satisfied _ (List.mem_map_of_mem member.val))

end Proofseal.Problems.Cnf
