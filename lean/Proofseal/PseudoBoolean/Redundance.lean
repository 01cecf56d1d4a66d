import Proofseal.PseudoBoolean.Implication

/-! Substitution, and redundance-based strengthening. -/

namespace Proofseal.PseudoBoolean
open Inequality

/-! ## Substitution -/

inductive Image where
  | constant (value : Bool)
  | literal (l : Std.Sat.Literal Nat)

abbrev Witness := Trie Image

def imageOf (w : Witness) (v : Nat) : Image := (w.find v).getD (.literal (v, true))

def after (w : Witness) (a : Assignment) : Assignment := fun v =>
  match imageOf w v with
  | .constant value => value
  | .literal l => holds a l

def addSubstituted (w : Witness) (total : Inequality) : Sum → Inequality
  | .empty => total
  | .leaf v c =>
    match imageOf w v with
    | .constant true => total.lower c
    | .constant false => total
    | .literal l => (weighted c l).add total
  | .fork l r => addSubstituted w (addSubstituted w total r) l

def substitute (w : Witness) (c : Inequality) : Inequality := addSubstituted w ⟨.empty, c.rhs⟩ c.lhs

theorem margin_substitute : (substitute w c).margin a = c.margin (after w a) := by
  have added (total s) : (addSubstituted w total s).margin a = Sum.eval (after w a) s + total.margin a := by
    fun_induction addSubstituted <;> simp [Sum.eval, after, *] <;> omega
  rw [substitute, added, margin_constant]; rfl

theorem after_unmapped (unmapped : w.find v = none) : after w a v = a v := by simp [after, imageOf, unmapped, holds]

def firstMapped (pairs : List (Nat × Image)) : Nat := ((pairs.map (·.1)).min?).getD 0

theorem after_early (early : v < firstMapped pairs) : after (.ofList pairs) a v = a v := by
  refine after_unmapped (Option.eq_none_iff_forall_ne_some.2 fun _ found => Nat.not_le_of_lt early ?_)
  exact (Trie.all_ofList (P := fun v _ => firstMapped pairs ≤ v) fun _ listed =>
    List.min?_getD_le_of_mem (List.mem_map_of_mem listed)).find found

/-- The witness maps no variable of the entry. It maps none before `first`. -/
def untouched (w : Witness) (first : Nat) (e : Entry) : Bool :=
  Nat.blt e.last first || Sum.every (fun v _ => (w.find v).isNone) e.inequality.lhs

theorem margin_untouched (free : untouched (.ofList pairs) (firstMapped pairs) e) :
    e.inequality.margin (after (.ofList pairs) a) = e.inequality.margin a := by
  rcases Bool.or_eq_true_iff.1 free with early | unmapped
  · exact e.margin_congr (Nat.blt_eq ▸ early) fun _ => after_early
  · rw [margin, margin, Sum.eval_congr_of_every unmapped fun _ h => after_unmapped (Option.isNone_iff_eq_none.1 h)]

/-! ## The rule -/

/-- For each goal that needs one, a constraint of the subproof that implies it. -/
structure Premises where
  forConstraint : Option Nat
  forObjective : Option Nat
  forLive : List (Nat × Nat)

/--
Sound because the witness turns a model that fails `c` into one that satisfies it, and costs no more. `outer` was live
before the subproof of `c`, and `inner` is live at its end. The objective is the margin of `cost`.
-/
def redundant (outer inner : Store) (c : Inequality) (cost : Entry) (pairs : List (Nat × Image)) (p : Premises) :
    Bool :=
  let w := Trie.ofList pairs
  let first := firstMapped pairs
  let cited := Trie.ofList p.forLive
  let negated := c.negation
  let follows premise goal := shows inner premise goal || negated.implies goal
  let isKept i e :=
    untouched w first e ||
      let goal := substitute w e.inequality
      follows (cited.find i) goal || e.inequality.implies goal
  follows p.forConstraint (substitute w c)
    && (untouched w first cost || follows p.forObjective (cost.inequality.subtract (substitute w cost.inequality)))
    && outer.allFrom first isKept 1 1

theorem redundant_sound (checked : redundant outer inner c cost pairs p) (outside : outer.Holds a)
    (inside : inner.Holds a) (negated : c.negation.Holds a) :
    ∃ b, outer.Holds b ∧ c.Holds b ∧ cost.inequality.margin b ≤ cost.inequality.margin a := by
  have follows {premise goal} (h : (shows inner premise goal || c.negation.implies goal) = true) : goal.Holds a :=
    (Bool.or_eq_true_iff.1 h).elim (shows_sound inside) (implies_sound · negated)
  simp only [redundant, Bool.and_eq_true] at checked
  have ⟨⟨own, objective⟩, others⟩ := checked
  refine ⟨after (.ofList pairs) a, outside.of_allFrom (fun _ => after_early) (fun i e kept he => ?_) (.inr others),
    by simpa only [Holds, margin_substitute] using follows own, ?_⟩
  · rcases Bool.or_eq_true_iff.1 kept with free | shown
    · rwa [Holds, margin_untouched free]
    · simpa only [Holds, margin_substitute] using (Bool.or_eq_true_iff.1 shown).elim follows (implies_sound · he)
  · rcases Bool.or_eq_true_iff.1 objective with free | shown
    · exact Int.le_of_eq (margin_untouched free)
    · have := follows shown
      simp only [Holds, margin_subtract, margin_substitute] at this; omega

end Proofseal.PseudoBoolean
