import type { Budget } from "../../trusted/budget.ts";
import { PAUSE, type Pausable } from "../../trusted/pausable.ts";
import type { ProvedPseudoBooleanChecker } from "../../trusted/proved/pseudo-boolean-checker.ts";

/** A number for the checker, or what is to be done once it has taken those before. */
type Item = number | (() => void);

/**
 * Gives advice to the extracted checker at once, until a pause is due. From then on the advice waits here, since the
 * fast checker reports from places where it cannot pause. It soon reaches one where it can, and `catchUp` comes next.
 */
export class AdviceQueue {
  readonly #budget: Budget;
  readonly #checker: ProvedPseudoBooleanChecker;
  #waiting: Item[] = [];

  constructor(budget: Budget, checker: ProvedPseudoBooleanChecker) {
    this.#budget = budget;
    this.#checker = checker;
  }

  get length(): number {
    return this.#waiting.length;
  }

  add(item: Item): void {
    if (this.#waiting.length > 0 || this.#checker.isBusy || this.#budget.isPauseDue) this.#waiting.push(item);
    else this.#take(item);
  }

  *catchUp(): Pausable {
    for (const item of this.#waiting) {
      if (this.#checker.isBusy) yield* this.#checker.finishStep();
      if (this.#budget.isPauseDue) yield PAUSE;
      this.#take(item);
    }
    this.#waiting = [];
    yield* this.#checker.finishStep();
  }

  #take(item: Item): void {
    if (typeof item === "number") this.#checker.advise(item);
    else item();
  }
}
