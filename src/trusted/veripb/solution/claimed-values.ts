// Holds a log's `o` lines to its solutions. Some solvers print a value before its solution and others after it, and
// most print the values of solutions that they do not show.
import { type Failure, rejected } from "../../failure.ts";
import type { Run } from "../../run.ts";
import type { Place } from "../../verdict/types.ts";
import type { Integer } from "../algebra/integer.ts";
import type { Formula } from "../formula.ts";
import { showInteger } from "../syntax/variables.ts";

/** What an `o` line says, or what a solution has. */
export interface PlacedCost {
  cost: Integer;
  place: Place;
}

interface Mismatch {
  claim: PlacedCost;
  solution: PlacedCost;
}

export class ClaimedValues {
  readonly #formula: Formula;
  #last: "claim" | "solution" | undefined;
  #lastClaim: PlacedCost | undefined;
  #bestClaim: PlacedCost | undefined;
  /** The best of those that stand next to a solution. */
  #bestBeside: PlacedCost | undefined;
  #lastSolution: PlacedCost | undefined;
  #bestSolution: PlacedCost | undefined;
  /** The first solution that differs from the `o` line just before it, and from the one just after it. */
  #before: Mismatch | undefined;
  #after: Mismatch | undefined;

  constructor(formula: Formula) {
    this.#formula = formula;
  }

  noteClaim(claim: PlacedCost): void {
    if (this.#last === "solution") {
      this.#after ??= mismatchOf(claim, this.#lastSolution);
      this.#bestBeside = better(this.#bestBeside, claim);
    }
    this.#bestClaim = better(this.#bestClaim, claim);
    this.#lastClaim = claim;
    this.#last = "claim";
  }

  noteSolution(solution: PlacedCost): void {
    if (this.#last === "claim") {
      this.#before ??= mismatchOf(this.#lastClaim, solution);
      this.#bestBeside = better(this.#bestBeside, this.#lastClaim);
    }
    this.#bestSolution = better(this.#bestSolution, solution);
    this.#lastSolution = solution;
    this.#last = "solution";
  }

  /**
   * At the log's end. Its values must all fit the solutions after them, or all those before them. The last must be that
   * of the last or the best solution, and none beside a solution may be better than the best. Any other may be, since a
   * solver that lists solutions in no order may print all values and only the last solution.
   */
  assertBorneOut(run: Run): void {
    const [claim, beside, best] = [this.#bestClaim, this.#bestBeside, this.#bestSolution];
    if (!claim || !beside || !best) return;
    if (this.#before && this.#after) throw this.#rejection(this.#last === "claim" ? this.#after : this.#before);
    const last = mismatchOf(this.#lastClaim, best) && mismatchOf(this.#lastClaim, this.#lastSolution);
    if (last) throw this.#rejection(last);
    if (beside.cost < best.cost) throw this.#rejection({ claim: beside, solution: best });
    if (claim.cost < best.cost)
      run.warn(
        "unshown-value",
        `line ${claim.place.line} gives a better value, but the log does not show its solution`,
      );
  }

  #rejection({ claim, solution }: Mismatch): Failure {
    const [claimed, found] = [claim, solution].map(({ cost }) => showInteger(this.#formula.inOwnSense(cost)));
    const message = `the log gives the value ${claimed}, but the solution on line ${solution.place.line} has the value ${found}`;
    return rejected("wrong-value", message, claim.place);
  }
}

function better(first: PlacedCost | undefined, second: PlacedCost | undefined): PlacedCost | undefined {
  return !first || (second && second.cost < first.cost) ? second : first;
}

function mismatchOf(claim: PlacedCost | undefined, solution: PlacedCost | undefined): Mismatch | undefined {
  return claim && solution && claim.cost !== solution.cost ? { claim, solution } : undefined;
}
