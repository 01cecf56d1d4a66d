// Keeps the end of the proved engine's attempt from reaching the fast checker, which is in the middle of a step.

import type { Pausable } from "../../trusted/pausable.ts";
import type { ProvedAttempt } from "../../trusted/proved/attempt.ts";
import type { Observer } from "../../trusted/veripb/proof/observer.ts";

/** Passes each call on to `observer` until the attempt is given up, and then lets go of it. */
export function guarded(attempt: ProvedAttempt, observer: Observer | undefined): Observer {
  attempt.onClose(() => {
    observer = undefined;
  });
  function tell(call: (observer: Observer) => unknown): void {
    try {
      if (observer) call(observer);
    } catch (error) {
      attempt.absorb(error);
    }
  }
  function* tellWithPauses(call: (observer: Observer) => Pausable): Pausable {
    try {
      if (observer) yield* call(observer);
    } catch (error) {
      attempt.absorb(error);
    }
  }
  return {
    get hasStopped() {
      return !observer;
    },
    calculation: {
      push: (id) => tell((to) => to.calculation.push(id)),
      pushAxiom: (literal) => tell((to) => to.calculation.pushAxiom(literal)),
      add: () => tell((to) => to.calculation.add()),
      apply: (operator, operand) => tell((to) => to.calculation.apply(operator, operand)),
      saturate: () => tell((to) => to.calculation.saturate()),
      weaken: (variable) => tell((to) => to.calculation.weaken(variable)),
      store: (id) => tell((to) => to.calculation.store(id)),
    },
    derived: (...step) => tellWithPauses((to) => to.derived(...step)),
    removed: (id) => tell((to) => to.removed(id)),
    improved: (id, value) => tell((to) => to.improved(id, value)),
    obligationOpened: (current) => tell((to) => to.obligationOpened(current)),
    goalAssumed: (id, goal) => tell((to) => to.goalAssumed(id, goal)),
    goalRefuted: (...goal) => tellWithPauses((to) => to.goalRefuted(...goal)),
    goalAutoproved: (...goal) => tellWithPauses((to) => to.goalAutoproved(...goal)),
    goalRepeated: (name, twin) => tell((to) => to.goalRepeated(name, twin)),
    premisesRefuted: (contradiction) => tellWithPauses((to) => to.premisesRefuted(contradiction)),
    goalsProved: () => tellWithPauses((to) => to.goalsProved()),
    discharged: (outcome) => tell((to) => to.discharged(outcome)),
    concluded: (justification) => tell((to) => to.concluded(justification)),
    catchUp: () => tellWithPauses((to) => to.catchUp()),
    unsupported: (what) => tell((to) => to.unsupported(what)),
  };
}
