import Std.Sat.CNF.Dimacs
open Std.Sat

/-- The Grötzsch graph: a cycle of five vertices, a twin for each, and a hub that is joined to the twins. -/
def edges : List (Nat × Nat) :=
  (List.range 5).flatMap fun v => [(v, (v + 1) % 5), (v + 5, (v + 1) % 5), (v + 5, (v + 4) % 5), (v + 5, 10)]

/-- The variable `3 * v + c` says that the vertex `v` has the color `c`. -/
def someColor (v : Nat) : CNF.Clause Nat := (List.range 3).map fun c => (3 * v + c, true)

def notBoth (u v c : Nat) : CNF.Clause Nat := [(3 * u + c, false), (3 * v + c, false)]

def formula : CNF Nat :=
  ⟨((List.range 11).map someColor ++ edges.flatMap fun (u, v) => (List.range 3).map (notBoth u v)).toArray⟩

def main : IO Unit := IO.print formula.dimacs
