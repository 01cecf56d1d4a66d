import Proofseal.PseudoBoolean.Checker

/-! Whatever the checker concludes is true. -/

namespace Proofseal.PseudoBoolean
open Inequality

variable {α : Type} (solution : (α → Bool) → Prop) (o : Objective α)

/-- The instance has solutions of just the costs that the formula has. -/
def Instance.Represents (p : Instance) : Prop :=
  ∀ cost, (∃ s, solution s ∧ o.cost s = cost) ↔ ∃ a, (∀ c ∈ p.constraints, c.Holds a) ∧ p.cost.margin a = cost

/--
Outside subproofs, each solution that is still sought has a model of the live constraints that is as good. Inside one,
what is live follows from what was live before it and the negation of its goal.
-/
def Justified (cost : Entry) (sought : Option Int) : List (Inequality × Store) → Store → Prop
  | [], live => ∀ s, solution s → (∀ v, sought = some v → o.cost s < v) →
    ∃ a, live.Holds a ∧ cost.inequality.margin a ≤ o.cost s
  | (c, outer) :: rest, live =>
    Justified cost sought rest outer ∧ ∀ a, outer.Holds a → c.negation.Holds a → live.Holds a

def Witnessed (found : Option Int) : Prop := ∀ v, found = some v → ∃ s, solution s ∧ o.cost s ≤ v

def State.Valid (s : State) : Prop :=
  Witnessed solution o s.found ∧ Justified solution o s.cost s.sought s.subproofs s.live

variable {solution o}

theorem Justified.imp (kept : Justified solution o cost sought subproofs live)
    (implied : ∀ a, live.Holds a → next.Holds a) : Justified solution o cost sought subproofs next :=
  match subproofs with
  | [] => fun s solved wanted => (kept s solved wanted).imp fun a h => ⟨implied a h.1, h.2⟩
  | _ :: _ => ⟨kept.1, fun a outside negated => implied a (kept.2 a outside negated)⟩

theorem Justified.put (kept : Justified solution o cost sought subproofs live)
    (implied : ∀ a, live.Holds a → c.Holds a) : Justified solution o cost sought subproofs (live.put i c) :=
  kept.imp fun a model => model.put (implied a model)

theorem Justified.strengthen (kept : Justified solution o cost sought [(c, outer)] live)
    (checked : redundant outer live c cost witness premises) : Justified solution o cost sought [] (outer.put i c) := by
  intro s solved wanted
  have ⟨a, model, good⟩ := kept.1 s solved wanted
  by_cases hc : c.Holds a
  · exact ⟨a, model.put hc, good⟩
  · have negated := holds_negation.2 hc
    have ⟨b, model, hc, better⟩ := redundant_sound checked model (kept.2 a model negated) negated
    exact ⟨b, model.put hc, by omega⟩

theorem holds_atLeast : (atLeast bound cost).Holds a ↔ bound ≤ cost.inequality.margin a := by
  simp only [Holds, atLeast, margin_lower]; omega

theorem Justified.improve (kept : Justified solution o cost sought [] live) :
    Justified solution o cost (some (lesser sought bound)) [] (live.put i (atLeast bound cost).negation) := by
  intro s solved wanted
  have below := wanted _ rfl
  have ⟨a, model, good⟩ := kept s solved (by rintro v rfl; simp only [lesser, Option.elim] at below; omega)
  refine ⟨a, model.put ?_, good⟩
  rw [holds_negation, holds_atLeast]
  cases sought <;> simp only [lesser, Option.elim] at below <;> omega

theorem Justified.reformulate (kept : Justified solution o cost sought [] live)
    (shown : shows live premise (cost.inequality.subtract c)) : Justified solution o (.of c) sought [] live := by
  intro s solved wanted
  have ⟨a, model, good⟩ := kept s solved wanted
  have := shows_sound model shown
  exact ⟨a, model, by simp only [Holds, margin_subtract, Entry.of] at this ⊢; omega⟩

theorem Witnessed.lesser {p : Instance} (seen : Witnessed solution o found) (same : p.Represents solution o)
    (checked : costOfSolution p variables = some new) : Witnessed solution o (some (lesser found new)) := by
  simp only [costOfSolution, Option.ite_some_none_eq_some, List.all_eq_true, decide_eq_true_eq] at checked
  have ⟨s, solved, equal⟩ := (same new).2 ⟨_, checked⟩
  rintro _ ⟨⟩
  cases found with simp only [PseudoBoolean.lesser, Option.elim]
  | none => exact ⟨s, solved, by omega⟩
  | some old =>
    by_cases new ≤ old
    · exact ⟨s, solved, by omega⟩
    · exact (seen old rfl).imp fun _ h => ⟨h.1, by omega⟩

theorem start_sound {p : Instance} (same : p.Represents solution o) : (start p).Valid solution o := by
  refine ⟨nofun, fun s solved _ => ?_⟩
  have ⟨a, all, equal⟩ := (same _).1 ⟨s, solved, rfl⟩
  have loaded (live i rest) (model : Store.Holds a live) (all : ∀ c ∈ rest, Holds a c) :
      (load live i rest).Holds a := by
    fun_induction load with
    | case1 => exact model
    | case2 _ _ _ _ next => rw [List.forall_mem_cons] at all; exact next (model.put all.1) all.2
  exact ⟨a, loaded .empty _ _ trivial all, Int.le_of_eq equal⟩

theorem advance_sound {p : Instance} {s next : State} (same : p.Represents solution o) (valid : s.Valid solution o)
    (advanced : advance p s step = some next) : next.Valid solution o := by
  obtain ⟨cost, sought, found, subproofs, live⟩ := s
  obtain ⟨seen, kept⟩ := valid
  simp only [advance] at advanced seen kept
  split at advanced <;> try simp only [Option.ite_some_none_eq_some, Option.map_eq_some_iff] at advanced
  · obtain ⟨c, result, rfl⟩ := advanced
    exact ⟨seen, kept.put fun a model => calculate_sound model result nofun⟩
  · obtain ⟨derived, rfl⟩ := advanced
    exact ⟨seen, kept.put fun a model => derives_sound model derived⟩
  · cases advanced
    exact ⟨seen, kept, fun a model negated => model.put negated⟩
  · obtain ⟨shown, rfl⟩ := advanced
    exact ⟨seen, kept.1.put fun a model => by_contradiction fun hn => shows_falsehood shown (kept.2 a model hn)⟩
  · obtain ⟨checked, rfl⟩ := advanced
    exact ⟨seen, kept.strengthen checked⟩
  · cases advanced
    exact ⟨seen, kept.imp fun a model => model.remove⟩
  · obtain ⟨value, checked, rfl⟩ := advanced
    exact ⟨seen.lesser same checked, kept⟩
  · cases advanced
    exact ⟨seen, kept.improve⟩
  · obtain ⟨shown, rfl⟩ := advanced
    exact ⟨seen, kept.reformulate shown⟩
  · contradiction

theorem concludes_sound {s : State} (valid : s.Valid solution o) (concluded : concludes s premise claim) :
    claim.Holds solution o := by
  obtain ⟨seen, kept⟩ := valid
  simp only [concludes, Bool.and_eq_true, List.isEmpty_iff] at concluded
  obtain ⟨closed, concluded⟩ := concluded
  rw [closed] at kept
  have unsolvable (refuted : s.isRefuted premise) (x) (solved : solution x) : False := by
    simp only [State.isRefuted, Bool.and_eq_true, Option.isNone_iff_eq_none] at refuted
    have ⟨a, model, _⟩ := kept x solved (by simp [refuted.1])
    exact shows_falsehood refuted.2 model
  cases claim with
  | unsatisfiable => exact fun ⟨x, solved⟩ => unsolvable concluded x solved
  | satisfiable =>
    have ⟨v, found⟩ := Option.isSome_iff_exists.1 concluded
    exact (seen v found).imp fun _ => And.left
  | bounds lower upper =>
    have ⟨below, above⟩ := Bool.and_eq_true_iff.1 concluded
    refine ⟨fun x solved => ?_, ?_⟩
    · cases lower with
      | none => exact (unsolvable below x solved).elim
      | some l =>
        simp only [Bool.and_eq_true, Option.all_eq_true, decide_eq_true_eq] at below
        refine ⟨l, rfl, Int.not_lt.1 fun less => ?_⟩
        have ⟨a, model, _⟩ := kept x solved fun v sought => Int.lt_of_lt_of_le less (below.1 v sought)
        have := holds_atLeast.1 (shows_sound model below.2)
        omega
    · rintro u rfl
      have ⟨v, found, reached⟩ := (Option.any_eq_true ..).1 above
      exact (seen v found).imp fun _ h => ⟨h.1, Int.le_trans h.2 (of_decide_eq_true reached)⟩

end Proofseal.PseudoBoolean
