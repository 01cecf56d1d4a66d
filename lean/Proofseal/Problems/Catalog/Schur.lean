import Proofseal.Problems.Rules

/-! Schur numbers: the encoding, and the check of a coloring. -/

namespace Proofseal.Problems.Schur

/-- The variable that means "`number` has this color". -/
def cell (colors color number : Nat) : Nat := (number - 1) * colors + color

/-- The distinct numbers of each a + b = c with a ≤ b. -/
def sums (n : Nat) : List (List Nat) :=
  (interval 1 n).flatMap fun a => (interval a (n - a)).map fun b => if a = b then [a, a + b] else [a, b, a + b]

/-- The two formats have the orders of the formulas in circulation. -/
def clauses (inCnf : Bool) (colors n : Nat) : Clauses :=
  let palette := interval 1 colors
  let notAllIn (color : Nat) (numbers : List Nat) := someIs false (numbers.map (cell colors color))
  (interval 1 n).map (fun number => someIs true (palette.map (cell colors · number))) ++
    if inCnf then palette.flatMap fun color => (sums n).map (notAllIn color)
    else (sums n).flatMap fun numbers => palette.map (notAllIn · numbers.reverse)

theorem exists_assignment (colors : Nat) (color : Nat → Nat) : ∃ a : Nat → Bool,
    ∀ c ∈ interval 1 colors, ∀ i, 1 ≤ i → a (cell colors c i) = (color i == c) := by
  refine ⟨fun v => color ((v - 1) / colors + 1) == (v - 1) % colors + 1, fun c member i positive => ?_⟩
  have ⟨low, _⟩ := mem_interval.1 member
  have place : (i - 1) * colors + c - 1 = c - 1 + (i - 1) * colors := by omega
  have inside : c - 1 < colors := by omega
  dsimp only
  rw [cell, place, Nat.add_mul_mod_self_right, Nat.mod_eq_of_lt inside, Nat.add_mul_div_right _ _ (by omega),
    Nat.div_eq_of_lt inside, Nat.zero_add, Nat.sub_add_cancel positive, Nat.sub_add_cancel low]

theorem clauses_sound (inCnf : Bool) : SchurColorable colors n → ∃ a, Satisfies a (clauses inCnf colors n) := by
  intro ⟨color, total, sumFree⟩
  have ⟨a, means⟩ := exists_assignment colors color
  have mixed : ∀ numbers ∈ sums n, ∀ c ∈ interval 1 colors, ∃ v ∈ numbers.map (cell colors c), a v = false := by
    refine List.forall_mem_flatMap.2 fun x first => List.forall_mem_map.2 fun y second c member => ?_
    rw [mem_interval] at first second
    have := sumFree x y (by omega) (by omega) (by omega)
    have means := means c member
    split
    · subst y
      simp [means x (by omega), means (x + x) (by omega)]
      omega
    · simp [means x (by omega), means y (by omega), means (x + y) (by omega)]
      omega
  refine ⟨a, .append (.map fun i member => ?_) ?_⟩
  · have ⟨low, high⟩ := mem_interval.1 member
    have used := mem_interval.2 (total i low high)
    exact eval_someIs.2 ⟨_, List.mem_map_of_mem used, (means _ used i low).trans (beq_self_eq_true _)⟩
  · split
    · exact .flatMap fun c used => .map fun numbers listed => eval_someIs.2 (mixed numbers listed c used)
    · refine .flatMap fun numbers listed => .map fun c used => eval_someIs.2 ?_
      simpa only [List.map_reverse, List.mem_reverse] using mixed numbers listed c used

def check (colors n : Nat) (color : Nat → Nat) : Bool :=
  (interval 1 n).all fun a => (1 ≤ color a ∧ color a ≤ colors) &&
    (interval 1 (n - a)).all fun b => ¬ (color a = color (a + b) ∧ color b = color (a + b))

theorem check_sound (passed : check colors n color = true) : SchurColorable colors n := by
  simp only [check, List.all_eq_true, mem_interval, Bool.and_eq_true, decide_eq_true_eq] at passed
  exact ⟨color, fun i low high => (passed i ⟨low, high⟩).1, fun a b _ _ _ => (passed a (by omega)).2 b (by omega)⟩

theorem shrinks (smaller : n ≤ larger) : SchurColorable colors larger → SchurColorable colors n :=
  fun ⟨color, total, sumFree⟩ => ⟨color, fun i low high => total i low (Nat.le_trans high smaller),
    fun a b first second high => sumFree a b first second (Nat.le_trans high smaller)⟩

end Proofseal.Problems.Schur
