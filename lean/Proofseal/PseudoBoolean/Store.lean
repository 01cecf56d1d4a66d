import Proofseal.PseudoBoolean.Inequality

/-!
The live constraints, by id.

Each node also bounds the variables beneath it. A witness mostly maps a variable that has just been brought in, so the
search for the constraints that it touches passes over nearly the whole tree.
-/

namespace Proofseal.PseudoBoolean

/-- An inequality with its greatest variable. -/
structure Entry where
  inequality : Inequality
  last : Nat
  isLast : last = Sum.lastVariable inequality.lhs

def Entry.of (c : Inequality) : Entry := ⟨c, _, rfl⟩

theorem Entry.margin_congr (e : Entry) (early : e.last < first) (same : ∀ v < first, b v = a v) :
    e.inequality.margin b = e.inequality.margin a := by
  simp only [Inequality.margin, Sum.eval_congr_of_last (e.isLast ▸ early) same]

/-- The root has id 1. Any other id goes by its lowest bit to a subtree, which knows it by the other bits. -/
inductive Store where
  | empty
  | node (last : Nat) (even : Store) (here : Option Entry) (odd : Store)

namespace Store

def last : Store → Nat
  | empty => 0
  | node last .. => last

@[inline] def join (even : Store) (here : Option Entry) (odd : Store) : Store :=
  node (max (max even.last odd.last) (here.elim 0 (·.last))) even here odd

def find (s : Store) (i : Nat) : Option Inequality :=
  match s with
  | empty => none
  | node _ even here odd =>
    bif Nat.ble i 1 then here.map (·.inequality)
    else bif Trie.isClear i 1 then even.find (Nat.div i 2) else odd.find (Nat.div i 2)

@[inline] def parts : Store → Store × Option Entry × Store
  | empty => (empty, none, empty)
  | node _ even here odd => (even, here, odd)

/-- Changes nothing if the id has more than `bits` bits. -/
def set (s : Store) (i : Nat) (new : Option Entry) : (bits : Nat) → Store
  | 0 => s
  | bits + 1 =>
    match s.parts with
    | (even, here, odd) =>
      bif Nat.ble i 1 then join even new odd
      else bif Trie.isClear i 1 then join (even.set (Nat.div i 2) new bits) here odd
      else join even here (odd.set (Nat.div i 2) new bits)

def put (s : Store) (i : Nat) (c : Inequality) : Store := s.set i (some (.of c)) 64
def remove (s : Store) (i : Nat) : Store := s.set i none 64

/-- Tests every constraint that has a variable from `first` on. `i` is the id at the root, and `bit` its highest. -/
@[specialize] def allFrom (first : Nat) (test : Nat → Entry → Bool) (i bit : Nat) : Store → Bool
  | empty => true
  | node last even here odd =>
    Nat.blt last first ||
      here.all (test i) && allFrom first test (i + bit) (bit + bit) even
        && allFrom first test (i + bit + bit) (bit + bit) odd

/-- All the constraints hold, and the nodes' bounds are right. -/
def Holds (a : Assignment) : Store → Prop
  | empty => True
  | node last even here odd =>
    (even.last ≤ last ∧ odd.last ≤ last ∧ ∀ e, here = some e → e.last ≤ last) ∧
      even.Holds a ∧ (∀ e, here = some e → e.inequality.Holds a) ∧ odd.Holds a

variable {s even odd : Store} {test : Nat → Entry → Bool}

theorem holds_join (he : even.Holds a) (hh : ∀ e, here = some e → e.inequality.Holds a) (ho : odd.Holds a) :
    (join even here odd).Holds a :=
  ⟨⟨by omega, by omega, by rintro e rfl; simp only [Option.elim]; omega⟩, he, hh, ho⟩

theorem Holds.find (all : s.Holds a) (found : s.find i = some c) : c.Holds a := by
  induction s generalizing i with simp only [Store.find, cond_eq_ite] at found
  | empty => contradiction
  | node _ _ _ _ inEven inOdd =>
    split at found
    · obtain ⟨e, stored, rfl⟩ := Option.map_eq_some_iff.1 found
      exact all.2.2.1 e stored
    · split at found
      · exact inEven all.2.1 found
      · exact inOdd all.2.2.2 found

theorem Holds.set (all : s.Holds a) (hn : ∀ e, new = some e → e.inequality.Holds a) : (s.set i new bits).Holds a := by
  induction bits generalizing s i with
  | zero => exact all
  | succ _ below =>
    have ⟨he, hh, ho⟩ :
        s.parts.1.Holds a ∧ (∀ e, s.parts.2.1 = some e → e.inequality.Holds a) ∧ s.parts.2.2.Holds a := by
      cases s
      · simp [parts, Holds]
      · exact all.2
    simp only [Store.set, cond_eq_ite]
    repeat' split
    · exact holds_join he hn ho
    · exact holds_join (below he) hh ho
    · exact holds_join he hh (below ho)

theorem Holds.put (all : s.Holds a) (hc : c.Holds a) : (s.put i c).Holds a := all.set (by rintro _ ⟨⟩; exact hc)
theorem Holds.remove (all : s.Holds a) : (s.remove i).Holds a := all.set nofun

theorem Holds.of_allFrom (all : s.Holds a) (same : ∀ v < first, b v = a v)
    (carries : ∀ i e, test i e = true → e.inequality.Holds a → e.inequality.Holds b)
    (passed : s.last < first ∨ allFrom first test i bit s) : s.Holds b := by
  induction s generalizing i bit with
  | empty => trivial
  | node top even here odd inEven inOdd =>
    have ⟨bounds, he, hh, ho⟩ := all
    by_cases early : top < first
    · refine ⟨bounds, inEven (i := i) (bit := bit) he (.inl (by omega)), fun e stored => ?_,
        inOdd (i := i) (bit := bit) ho (.inl (by omega))⟩
      rw [Inequality.Holds, e.margin_congr (Nat.lt_of_le_of_lt (bounds.2.2 e stored) early) same]
      exact hh e stored
    · simp only [last, allFrom, Bool.or_eq_true, Bool.and_eq_true, Nat.blt_eq, early, false_or] at passed
      refine ⟨bounds, inEven he (.inr passed.1.2), ?_, inOdd ho (.inr passed.2)⟩
      rintro e rfl
      exact carries i e passed.1.1 (hh e rfl)

end Proofseal.PseudoBoolean.Store
