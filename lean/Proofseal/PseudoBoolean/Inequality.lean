import Proofseal.Spec
import Proofseal.PseudoBoolean.Sum

/-! Inequalities on unbounded integers, and the linear rules of cutting planes. -/

namespace Proofseal.PseudoBoolean
open Std.Sat (Literal)

/--
`lhs ≥ rhs` over plain variables: `c ~x` is kept as `c - c x`. In this form opposite literals cancel by themselves. The
rules that speak of literals recover them from the signs.
-/
structure Inequality where
  lhs : Sum
  rhs : Int

namespace Inequality

def margin (a : Assignment) (c : Inequality) : Int := Sum.eval a c.lhs - c.rhs
def Holds (a : Assignment) (c : Inequality) : Prop := 0 ≤ c.margin a

/-- The right-hand side when all coefficients are made positive by negating variables. -/
def degree (c : Inequality) : Int := c.rhs - Sum.least c.lhs

def truth : Inequality := ⟨.empty, 0⟩
def falsehood : Inequality := ⟨.empty, 1⟩

def add : Inequality → Inequality → Inequality
  | ⟨s, d⟩, ⟨t, e⟩ => ⟨Sum.plus 1 s t, d + e⟩

def multiply (k : Int) : Inequality → Inequality
  | ⟨s, d⟩ => ⟨Sum.map (k * ·) s, k * d⟩

def lower (k : Int) : Inequality → Inequality
  | ⟨s, d⟩ => ⟨s, d - k⟩

def subtract (c d : Inequality) : Inequality := c.add (d.multiply (-1))
def negation (c : Inequality) : Inequality := (c.multiply (-1)).lower (-1)

/-- `k l ≥ 0`: for `k ≥ 0`, a multiple of a literal axiom. -/
def weighted (k : Int) : Literal Nat → Inequality
  | (v, true) => ⟨Sum.term v k, 0⟩
  | (v, false) => ⟨Sum.term v (-k), -k⟩

/-- Sound because it adds a multiple of a literal axiom: the one that cancels the variable. -/
def weaken (v : Nat) (c : Inequality) : Inequality :=
  match c.lhs.find v with
  | some k => (weighted k.natAbs (v, k < 0)).add c
  | none => c

variable {c d : Inequality}

@[simp] theorem margin_constant : margin a ⟨.empty, k⟩ = -k := by simp [margin, Sum.eval]

@[simp] theorem margin_add : (c.add d).margin a = c.margin a + d.margin a := by
  simp only [margin, add, Sum.eval_plus]; omega

@[simp] theorem margin_multiply : (c.multiply k).margin a = k * c.margin a := by
  simp only [margin, multiply, Sum.eval_scaled, Int.mul_sub]

@[simp] theorem margin_lower : (c.lower k).margin a = c.margin a + k := by simp only [margin, lower]; omega

@[simp] theorem margin_subtract : (c.subtract d).margin a = c.margin a - d.margin a := by
  simp only [subtract, margin_add, margin_multiply]; omega

@[simp] theorem margin_weighted : (weighted k l).margin a = if holds a l then k else 0 := by
  rcases l with ⟨v, _ | _⟩ <;> cases value : a v <;> simp [weighted, margin, holds, value]

theorem holds_negation : c.negation.Holds a ↔ ¬ c.Holds a := by
  simp only [Holds, negation, margin_lower, margin_multiply]; omega

theorem Holds.add (hc : c.Holds a) (hd : d.Holds a) : (c.add d).Holds a := by
  simp only [Holds, margin_add] at *; omega

theorem Holds.multiply (hc : c.Holds a) (sign : 0 ≤ k) : (c.multiply k).Holds a := by
  simpa only [Holds, margin_multiply] using Int.mul_nonneg sign hc

theorem Holds.lower (hc : c.Holds a) (sign : 0 ≤ k) : (c.lower k).Holds a := by
  simp only [Holds, margin_lower] at *; omega

theorem holds_weighted (sign : 0 ≤ k) : (weighted k l).Holds a := by
  simp only [Holds, margin_weighted]; split <;> omega

theorem Holds.weaken (hc : c.Holds a) : (c.weaken v).Holds a := by
  unfold Inequality.weaken; split
  · exact (holds_weighted (by omega)).add hc
  · exact hc

end Proofseal.PseudoBoolean.Inequality
