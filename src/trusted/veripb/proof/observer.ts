// How the proved engine follows a proof. It hears of each step once the rule has accepted it, and may throw a `Failure`.

import type { Operations } from "../algebra/calculation.ts";
import type { Inequality } from "../algebra/inequality.ts";
import type { Integer } from "../algebra/integer.ts";
import type { Outcome } from "./context.ts";
import type { Evidence } from "./inference.ts";
import type { Attempt } from "./obligation.ts";

/** The operations of `pol`, and then the id of its result. */
export interface CalculationObserver extends Operations {
  store(id: number): void;
}

/** A goal's name is a constraint's id, or the negative of the goal's number. */
export interface Observer {
  readonly calculation: CalculationObserver;
  /** Before the constraint is stored, while the evidence lasts. */
  derived(id: number, constraint: Inequality, evidence: Evidence): void;
  /** Not for what ends with its subproof. */
  removed(id: number): void;
  /** `id` says that the objective is less than `value`. */
  improved(id: number, value: Integer): void;

  /** The premises of an obligation with a `claim` are stored. What follows, up to `discharged`, belongs to it. */
  attempted(attempt: Attempt): void;
  goalAssumed(negationId: number, goal: Inequality): void;
  goalRefuted(name: number, evidence: Evidence): void;
  goalAutoproved(name: number, goal: Inequality, evidence: Evidence): void;
  /** The goal equals `twin`, which is proved. */
  goalRepeated(name: number, twin: number): void;
  /** The obligation is met: by a contradiction if there is evidence of one, and else goal by goal. */
  met(contradiction: Evidence | undefined): void;
  /** Its rule has taken effect. */
  discharged(outcome: Outcome): void;

  /** Of the contradiction or the lower bound. */
  concluded(evidence: Evidence): void;
  /** The proof uses what the observer cannot follow. */
  unsupported(what: string): never;
}
