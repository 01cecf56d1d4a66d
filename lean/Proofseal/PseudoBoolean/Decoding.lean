import Proofseal.PseudoBoolean.Checker

/-!
Steps arrive as a stream of numbers, written by `src/advice/proved-veripb/step-encoding.ts`. The checker is sound for
any steps, so nothing needs proving about how they are decoded.
-/

namespace Proofseal.PseudoBoolean
open Inequality

/-- A step's items come before the number that names its rule. So every list of items here is last first. -/
inductive Item where
  | id (i : Nat)
  | literal (v : Nat) (value : Bool)
  | integer (n : Int)
  | operator (o : Operation)
  | nothing

def Item.id? : Item → Option Nat
  | id i => some i
  | _ => none

def operationsOf (later : List Operation) : List Item → List Operation
  | .id i :: rest => operationsOf (.push i :: later) rest
  | .literal v value :: rest => operationsOf (.pushAxiom (v, value) :: later) rest
  | .operator o :: rest => operationsOf (o :: later) rest
  | _ => later

def termsOf (total : Inequality) : List Item → Inequality × List Item
  | .literal v value :: .integer c :: rest => termsOf ((weighted c (v, value)).add total) rest
  | rest => (total, rest)

def citationsOf (cited : List (Nat × Nat)) : List Item → List (Nat × Nat) × List Item
  | .id premise :: .id goal :: rest => citationsOf ((goal, premise) :: cited) rest
  | rest => (cited, rest)

def witnessOf (pairs : List (Nat × Image)) : List Item → List (Nat × Image)
  | .literal image value :: .literal v _ :: rest => witnessOf ((v, .literal (image, value)) :: pairs) rest
  | .integer n :: .literal v _ :: rest => witnessOf ((v, .constant (0 < n)) :: pairs) rest
  | _ => pairs

def stepOf (rule : Nat) (items : List Item) : Option Step :=
  match rule with
  | 1 => do
    let .id i :: rest := items | none
    some (.calculate i (operationsOf [] rest))
  | 2 => do
    let .id i :: premise :: .integer d :: rest := items | none
    let (c, hints) := termsOf ⟨.empty, d⟩ rest
    some (.derive i c (hints.foldl (fun later hint => hint.id? :: later) []) premise.id?)
  | 3 => do
    let .id i :: .integer d :: rest := items | none
    some (.assume i (termsOf ⟨.empty, d⟩ rest).1)
  | 4 => do
    let [.id i, .id contradiction] := items | none
    some (.refute i contradiction)
  | 5 => do
    let .id i :: own :: objective :: rest := items | none
    let (cited, rest) := citationsOf [] rest
    some (.strengthen i (witnessOf [] rest) ⟨own.id?, objective.id?, cited⟩)
  | 6 => do
    let [.id i] := items | none
    some (.remove i)
  | 7 => some (.solution (items.filterMap fun | .literal v true => some v | _ => none))
  | 8 => do
    let [.id i, .integer bound] := items | none
    some (.improve i bound)
  | 9 => do
    let premise :: .integer d :: rest := items | none
    some (.reformulate (termsOf ⟨.empty, d⟩ rest).1 premise.id?)
  | _ => none

def scalarOf : Nat → Scalar
  | 5 => .multiply
  | 6 => .lower
  | 7 => .divide
  | 8 => .divideVariables
  | 9 => .round
  | _ => .roundVariables

def withMark (items : List Item) : Nat → List Item
  | 1 => .nothing :: items
  | 2 => .operator .add :: items
  | 3 => .operator .saturate :: items
  | code =>
    match items with
    | .literal v _ :: rest => .operator (.weaken v) :: rest
    | .integer k :: rest => .operator (.scalar (scalarOf code) k) :: rest
    | _ => items

/-- `kind` says what `content` is. A long integer goes on in limbs of 24 bits. -/
def withItem (items : List Item) (content : Nat) : (kind : Nat) → List Item
  | 0 => .id content :: items
  | 1 => .literal content true :: items
  | 2 => .literal content false :: items
  | 3 => .integer (.ofNat (content - 1)) :: items
  | 4 => .integer (.negSucc (content - 1)) :: items
  | 5 =>
    match items with
    | .integer n :: rest => .integer (n * 16777216 + .ofNat (content - 1)) :: rest
    | _ => items
  | _ => withMark items content

inductive Run where
  | refused
  | going (pending : List Item) (state : State)

/-- The lowest three bits of a number are its kind. Kind 7 names a rule, and ends a step. -/
def Run.take (p : Instance) (run : Run) (n : Nat) : Run :=
  match run with
  | refused => refused
  | going pending state =>
    bif Nat.beq (n % 8) 7 then ((stepOf (n / 8) pending).bind (advance p state)).elim refused (going [])
    else going (withItem pending (n / 8) (n % 8)) state

/-- The last item, if it is an id, is the conclusion's premise. -/
def Run.accepts (claim : Claim) : Run → Bool
  | refused => false
  | going pending state => concludes state (pending.head?.bind Item.id?) claim

end Proofseal.PseudoBoolean
