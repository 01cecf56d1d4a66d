import Proofseal.Clausal.Checker

/-!
Refutations that Lean's kernel checks by itself. It cannot run Lean's own LRAT checker, which has hash maps and
well-founded recursion.

The kernel is quick at arithmetic on big numbers, and slow at all else. So a clause is a number with a bit for each
literal. And nothing is ever stored: the advice has all clauses from the start, each with the last step that uses it.
-/

namespace Proofseal.Clausal.Kernel
open Std.Sat

/-! # Clauses as numbers. The literals of variable `v` are the bits `2 * v` and `2 * v + 1`. -/

def bitOf (l : Literal Nat) : Nat := 2 * l.1 + (!l.2).toNat

def opposite (bit : Nat) : Nat := Nat.xor bit 1

def pack (c : CNF.Clause Nat) : Nat := c.foldr (fun l rest => Nat.lor (Nat.pow 2 (bitOf l)) rest) 0

def remove (c literals : Nat) : Nat := Nat.xor c (Nat.land c literals)

def IsTrue (a : Nat → Bool) (bit : Nat) : Prop := a (bit / 2) = true ↔ bit % 2 = 0

def Satisfies (a : Nat → Bool) (c : Nat) : Prop := ∃ bit, c.testBit bit = true ∧ IsTrue a bit

theorem opposite_half : opposite bit / 2 = bit / 2 := by simp [opposite, Nat.xor_div_two]

theorem opposite_parity : opposite bit % 2 ≠ bit % 2 := by
  have := @Nat.xor_mod_two_eq_one bit 1
  simp only [opposite, Nat.xor_eq]
  omega

theorem isTrue_opposite : IsTrue a (opposite bit) ↔ ¬ IsTrue a bit := by
  have := @opposite_parity bit
  simp only [IsTrue, opposite_half]
  cases a (bit / 2) <;> simp <;> omega

theorem satisfies_or : Satisfies a (Nat.lor c d) ↔ Satisfies a c ∨ Satisfies a d := by
  simp [Satisfies, or_and_right, exists_or]

theorem satisfies_unit : Satisfies a (Nat.pow 2 bit) ↔ IsTrue a bit := by simp [Satisfies, Nat.testBit_two_pow]

theorem testBit_remove : (remove c literals).testBit bit = (c.testBit bit && !literals.testBit bit) := by
  simp only [remove, Nat.xor_eq, Nat.land_eq, Nat.testBit_xor, Nat.testBit_and]
  cases c.testBit bit <;> simp

theorem satisfies_pack {c : CNF.Clause Nat} (holds : c.eval a = true) : Satisfies a (pack c) := by
  induction c with
  | nil => simp at holds
  | cons l c rest =>
    refine satisfies_or.mpr ((Bool.or_eq_true_iff.mp holds).imp (fun first => satisfies_unit.mpr ?_) rest)
    obtain ⟨v, _ | _⟩ := l <;> simp_all [IsTrue, bitOf, Nat.mul_add_div]

/-! # The advice -/

/-- Each is a clause, with its literal that is not yet false. The kernel would be slow to find that bit. -/
inductive Hints where
  | nil
  | cons (id unit : Nat) (rest : Hints)

/-- Why a clause that has the opposite of a RAT step's pivot holds without that literal. -/
inductive Reason where
  | trueLiteral (bit : Nat)
  | conflict (hints : Hints)

structure Entry where
  clause : Nat
  /-- The clause is live from the next step up to this one. -/
  lastUse : Nat
  hints : Hints
  /-- For a RAT step: the pivot, and the reasons by id. -/
  rat : Option (Nat × List (Nat × Reason))

inductive Table where
  | empty
  | node (lower : Table) (id : Nat) (entry : Entry) (higher : Table)

def Table.find (id : Nat) : Table → Option Entry
  | empty => none
  | node lower key entry higher =>
    bif Nat.beq id key then some entry else bif Nat.ble id key then lower.find id else higher.find id

/-- The clause `id`, if it is live at `step`. -/
def Table.live (table : Table) (step id : Nat) : Option Nat :=
  match table.find id with
  | some entry => bif Nat.blt id step && Nat.ble step entry.lastUse then some entry.clause else none
  | none => none

def Models (a : Nat → Bool) (live : Nat → Option Nat) : Prop := ∀ id c, live id = some c → Satisfies a c

/-! # Unit propagation -/

/-- `falsified` has the literals that are false. Without a conflict, the answer is what `further` says of those. -/
def propagate (live : Nat → Option Nat) (further : Nat → Bool) : Hints → (falsified : Nat) → Bool
  | .nil, falsified => further falsified
  | .cons id unit hints, falsified =>
    match live id with
    | none => false
    | some c =>
      let rest := remove c falsified
      Nat.beq rest 0
        || Nat.beq rest (Nat.pow 2 unit) && propagate live further hints (Nat.lor falsified (Nat.pow 2 (opposite unit)))

theorem propagate_sound (model : Models a live) (accepted : propagate live further hints falsified = true)
    (allFalse : ¬ Satisfies a falsified) : ∃ more, ¬ Satisfies a more ∧ further more = true := by
  induction hints generalizing falsified with
  | nil => exact ⟨_, allFalse, accepted⟩
  | cons id unit hints later =>
    unfold propagate at accepted
    split at accepted
    · contradiction
    · rename_i c found
      obtain ⟨bit, member, isTrue⟩ := model _ _ found
      have notFalse : falsified.testBit bit = false := Bool.eq_false_iff.mpr (allFalse ⟨bit, ·, isTrue⟩)
      have rest : Satisfies a (remove c falsified) := ⟨bit, by simp [testBit_remove, member, notFalse], isTrue⟩
      simp only [Bool.or_eq_true, Bool.and_eq_true, Nat.beq_eq] at accepted
      obtain conflict | ⟨unit, accepted⟩ := accepted
      · simp [conflict, Satisfies] at rest
      · rw [unit, satisfies_unit] at rest
        exact later accepted (by rw [satisfies_or, satisfies_unit, isTrue_opposite]; simp [allFalse, rest])

/-! # Resolution asymmetric tautologies -/

def Reason.shows (live : Nat → Option Nat) (falsified c : Nat) : Reason → Bool
  | trueLiteral bit => c.testBit bit && falsified.testBit (opposite bit)
  | conflict hints => propagate live (fun _ => false) hints (Nat.lor falsified c)

theorem Reason.shows_sound {reason : Reason} (model : Models a live) (allFalse : ¬ Satisfies a falsified)
    (shown : reason.shows live falsified c = true) : Satisfies a c := by
  refine Classical.byContradiction fun fails => ?_
  cases reason with
  | trueLiteral bit =>
    obtain ⟨member, isTrue⟩ := Bool.and_eq_true_iff.mp shown
    exact allFalse ⟨_, isTrue, isTrue_opposite.mpr (fails ⟨_, member, ·⟩)⟩
  | conflict hints => simpa using propagate_sound model shown (by rw [satisfies_or]; exact not_or.mpr ⟨allFalse, fails⟩)

def resolves (live : Nat → Option Nat) (step pivot : Nat) (reasons : List (Nat × Reason)) (falsified : Nat) : Bool :=
  (List.range step).all fun id => (live id).all fun c =>
    !c.testBit (opposite pivot)
      || (reasons.lookup id).any (·.shows live falsified (remove c (Nat.pow 2 (opposite pivot))))

def makeTrue (a : Nat → Bool) (pivot : Nat) (v : Nat) : Bool := if v = pivot / 2 then pivot % 2 == 0 else a v

theorem isTrue_makeTrue (other : bit ≠ opposite pivot) (was : bit = pivot ∨ IsTrue a bit) :
    IsTrue (makeTrue a pivot) bit := by
  have := @opposite_half pivot
  have := @opposite_parity pivot
  by_cases same : bit / 2 = pivot / 2
  · simp only [IsTrue, makeTrue, same, if_true, beq_iff_eq]; omega
  · simpa [IsTrue, makeTrue, same] using was.resolve_left (by omega)

/-- Sound because every clause that making the pivot true could break has another true literal. -/
theorem resolves_sound (model : Models a live) (earlier : ∀ id c, live id = some c → id < step)
    (allFalse : ¬ Satisfies a falsified) (accepted : resolves live step pivot reasons falsified = true) :
    Models (makeTrue a pivot) live := by
  intro id c found
  have own := List.all_eq_true.mp accepted id (List.mem_range.mpr (earlier id c found))
  simp only [found, Option.all_some, Bool.or_eq_true] at own
  have rest : Satisfies a (remove c (Nat.pow 2 (opposite pivot))) := by
    obtain absent | shown := own
    · obtain ⟨bit, member, isTrue⟩ := model id c found
      have other : opposite pivot ≠ bit := fun same => by simp [same, member] at absent
      exact ⟨bit, by simp [testBit_remove, member, other], isTrue⟩
    · obtain ⟨reason, _, shown⟩ := (Option.any_eq_true _ _).mp shown
      exact reason.shows_sound model allFalse shown
  obtain ⟨bit, member, isTrue⟩ := rest
  simp [testBit_remove, Nat.testBit_two_pow] at member
  exact ⟨bit, member.1, isTrue_makeTrue (Ne.symm member.2) (.inr isTrue)⟩

/-! # The checker. The formula's clauses have the ids 0, 1, ..., and the lemmas go on from there. -/

def follows (live : Nat → Option Nat) (step : Nat) (entry : Entry) : Bool :=
  let isRat falsified := entry.rat.any fun (pivot, reasons) =>
    entry.clause.testBit pivot && resolves live step pivot reasons falsified
  propagate live isRat entry.hints entry.clause

theorem live_eq_some {table : Table} {id : Nat} :
    table.live step id = some c ↔ ∃ e, table.find id = some e ∧ id < step ∧ step ≤ e.lastUse ∧ e.clause = c := by
  unfold Table.live
  split <;> simp [*, Bool.cond_eq_ite, and_assoc]

theorem follows_sound {table : Table} (model : Models a (table.live step))
    (accepted : follows (table.live step) step entry = true) :
    ∃ b, Models b (table.live step) ∧ Satisfies b entry.clause := by
  by_cases holds : Satisfies a entry.clause
  · exact ⟨a, model, holds⟩
  obtain ⟨falsified, allFalse, isRat⟩ := propagate_sound model accepted holds
  simp only [Option.any_eq_true, Bool.and_eq_true] at isRat
  obtain ⟨⟨pivot, _⟩, _, member, resolved⟩ := isRat
  refine ⟨_, resolves_sound model (fun _ _ found => ?_) allFalse resolved, pivot, member, by simp [IsTrue, makeTrue]⟩
  exact (live_eq_some.mp found).elim fun _ facts => facts.2.1

/-- Checks at most `count` steps from `step` on, up to the empty clause. -/
def reachesEmpty (table : Table) : (count step : Nat) → Bool
  | 0, _ => false
  | count + 1, step => (table.find step).any fun entry =>
    follows (table.live step) step entry && (Nat.beq entry.clause 0 || reachesEmpty table count (Nat.succ step))

theorem reachesEmpty_sound (accepted : reachesEmpty table count step = true) : ¬ Models a (table.live step) := by
  induction count generalizing a step with
  | zero => contradiction
  | succ count later =>
    intro model
    simp only [reachesEmpty, Option.any_eq_true, Bool.and_eq_true, Bool.or_eq_true, Nat.beq_eq] at accepted
    obtain ⟨entry, found, follows, rest⟩ := accepted
    obtain ⟨b, kept, holds⟩ := follows_sound model follows
    refine rest.elim (fun empty => by simp [empty, Satisfies] at holds) (later (a := b) · fun id c live => ?_)
    obtain ⟨e, same, before, used, rfl⟩ := live_eq_some.mp live
    by_cases new : id = step
    · cases found.symm.trans (new ▸ same); exact holds
    · exact kept id _ (live_eq_some.mpr ⟨e, same, by omega, by omega, rfl⟩)

/-- The advice is the table, and the number of its lemmas. -/
def checker : Checker (Table × Nat) where
  refutes f advice :=
    (f.clauses.toList.zipIdx.all fun (c, id) => (advice.1.find id).all (Nat.beq ·.clause (pack c)))
      && reachesEmpty advice.1 advice.2 f.clauses.size
  sound {f advice} accepted := by
    obtain ⟨originals, refuted⟩ := Bool.and_eq_true_iff.mp accepted
    refine fun a => Bool.eq_false_iff.mpr fun model => reachesEmpty_sound (a := a) refuted fun id c live => ?_
    obtain ⟨e, found, inside, _, rfl⟩ := live_eq_some.mp live
    have same := List.all_eq_true.mp originals (f.clauses[id], id) (by simp [List.mem_zipIdx_iff_getElem?])
    simp only [found, Option.all_some, Nat.beq_eq] at same
    exact same ▸ satisfies_pack (eval_iff.mp model _ (by simp))

end Proofseal.Clausal.Kernel
