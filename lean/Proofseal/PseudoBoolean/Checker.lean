import Proofseal.PseudoBoolean.Calculation
import Proofseal.PseudoBoolean.Redundance

/-! The checker's steps and conclusions. `Soundness.lean` shows that they are right whatever steps are given. -/

namespace Proofseal.PseudoBoolean
open Inequality

/-- A formula on numbered variables. The cost to minimise is the margin of `cost`. -/
structure Instance where
  constraints : List Inequality
  cost : Inequality

inductive Step where
  | calculate (i : Nat) (operations : List Operation)
  | derive (i : Nat) (c : Inequality) (hints : List (Option Nat)) (premise : Option Nat)
  /-- Opens a subproof of `c`, in which `i` is its negation. -/
  | assume (i : Nat) (c : Inequality)
  /-- This and the next close the innermost subproof, and store its constraint as `i`. -/
  | refute (i contradiction : Nat)
  | strengthen (i : Nat) (witness : List (Nat × Image)) (premises : Premises)
  | remove (i : Nat)
  | solution (trueVariables : List Nat)
  /-- Stores that the cost is less than `bound`. -/
  | improve (i : Nat) (bound : Int)
  /-- The margin of `c` becomes the cost. The premise shows that it is no greater than the present one. -/
  | reformulate (c : Inequality) (premise : Option Nat)

structure State where
  cost : Entry
  /-- Only solutions that cost less are still sought. -/
  sought : Option Int
  /-- The cost of the best solution seen. -/
  found : Option Int
  /-- Innermost first: what each open subproof is to show, and what was live before it. -/
  subproofs : List (Inequality × Store)
  live : Store

def load (s : Store) (i : Nat) : List Inequality → Store
  | [] => s
  | c :: rest => load (s.put i c) (i + 1) rest

/-- The constraints get the ids 1, 2, ... -/
def start (p : Instance) : State := ⟨.of p.cost, none, none, [], load .empty 1 p.constraints⟩

def lesser (bound : Option Int) (x : Int) : Int := bound.elim x (min x)

/-- The margin of `cost` is at least `bound`. -/
def atLeast (bound : Int) (cost : Entry) : Inequality := cost.inequality.lower (-bound)

/-- The cost of the assignment that makes just the given variables true, if it is a solution. -/
def costOfSolution (p : Instance) (trueVariables : Trie Unit) : Option Int :=
  let a v := (trueVariables.find v).isSome
  if p.constraints.all (0 ≤ ·.margin a) then some (p.cost.margin a) else none

def advance (p : Instance) : State → Step → Option State
  | ⟨cost, sought, found, subproofs, live⟩, step =>
    let next subproofs live := State.mk cost sought found subproofs live
    match step, subproofs with
    | .calculate i operations, _ => (calculate live operations []).map fun c => next subproofs (live.put i c)
    | .derive i c hints premise, _ =>
      if derives live c hints premise then some (next subproofs (live.put i c)) else none
    | .assume i c, _ => some (next ((c, live) :: subproofs) (live.put i c.negation))
    -- Sound because what was live before the subproof contradicts the negation of `c`.
    | .refute i contradiction, (c, outer) :: rest =>
      if shows live contradiction falsehood then some (next rest (outer.put i c)) else none
    -- Only outside other subproofs, since it does not keep every model.
    | .strengthen i witness premises, [(c, outer)] =>
      if redundant outer live c cost witness premises then some (next [] (outer.put i c)) else none
    -- Sound because fewer constraints have no fewer models.
    | .remove i, _ => some (next subproofs (live.remove i))
    -- Sound because it is checked against the original formula and cost, not against what is live.
    | .solution variables, _ =>
      (costOfSolution p (.ofList (variables.map (·, ())))).map fun value =>
        ⟨cost, sought, some (lesser found value), subproofs, live⟩
    -- Sound for any bound, because no lower bound above `sought` is concluded.
    | .improve i bound, [] =>
      some ⟨cost, some (lesser sought bound), found, [], live.put i (atLeast bound cost).negation⟩
    -- Sound because a lower bound on the new cost is one on the old.
    | .reformulate c premise, [] =>
      if shows live premise (cost.inequality.subtract c) then some ⟨.of c, sought, found, [], live⟩ else none
    | _, _ => none

def State.isRefuted (s : State) (premise : Option Nat) : Bool := s.sought.isNone && shows s.live premise falsehood

/-- The premise is a contradiction, or implies the lower bound. -/
def concludes (s : State) (premise : Option Nat) (claim : Claim) : Bool :=
  s.subproofs.isEmpty &&
    match claim with
    | .unsatisfiable => s.isRefuted premise
    | .satisfiable => s.found.isSome
    | .bounds lower upper =>
      (match lower with
        | some l => s.sought.all (l ≤ ·) && shows s.live premise (atLeast l s.cost)
        | none => s.isRefuted premise)
      && upper.all fun u => s.found.any (· ≤ u)

end Proofseal.PseudoBoolean
