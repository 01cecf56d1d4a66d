// How the proved engine follows a proof. It is told of each step once the rule has accepted it, and may throw a
// `Failure`.

import type { Pausable } from "../../pausable.ts";
import type { Operations } from "../algebra/calculation.ts";
import type { Inequality } from "../algebra/inequality.ts";
import type { Integer } from "../algebra/integer.ts";
import type { Outcome } from "./context.ts";
import type { Justification } from "./inference.ts";
import type { OpenObligation } from "./obligation.ts";

/** The operations of `pol`, and then the id of its result. */
export interface CalculationObserver extends Operations {
  store(id: number): void;
}

/** A goal's name is a constraint's id, or the negative of the goal's number. */
export interface Observer {
  /** Set once it no longer follows the proof. It then ignores all calls. */
  readonly hasStopped?: boolean;
  readonly calculation: CalculationObserver;
  /** A constraint is derived. Called before it is stored, while the justification is still valid. */
  derived(id: number, constraint: Inequality, justification: Justification): Pausable;
  /** A constraint is deleted. Not called for those that go because their subproof ends. */
  removed(id: number): void;
  /** `id` says that the objective is less than `value`. */
  improved(id: number, value: Integer): void;

  /** An obligation with a `claim` has its premises stored. The calls that follow, up to `discharged`, belong to it. */
  obligationOpened(current: OpenObligation): void;
  goalAssumed(negationId: number, goal: Inequality): void;
  goalRefuted(name: number, justification: Justification): Pausable;
  goalAutoproved(name: number, goal: Inequality, justification: Justification): Pausable;
  /** The goal equals `twin`, which is proved. */
  goalRepeated(name: number, twin: number): void;
  /** The obligation is met by a contradiction. */
  premisesRefuted(contradiction: Justification): Pausable;
  /** The obligation is met goal by goal. */
  goalsProved(): Pausable;
  /** The obligation's rule has taken effect. */
  discharged(outcome: Outcome): void;

  /** The conclusion holds: this justifies its contradiction, or its lower bound. */
  concluded(justification: Justification): void;
  /** Does what it has put off because a pause was due. It is called before the proof goes on. */
  catchUp(): Pausable;
  /** The proof uses what the observer cannot follow. It throws, or stops. */
  unsupported(what: string): void;
}
