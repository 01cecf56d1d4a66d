// Synchronous work that can stop in the middle, so that the event loop runs however long one step of a proof is.
import type { Budget } from "./budget.ts";

export const PAUSE = "pause";

/**
 * Each loop that a file can make long has `if (budget.isPauseDue) yield PAUSE`. Nothing of the check changes during a
 * pause, so it has no bearing on the result.
 */
export type Pausable<Result = void> = Generator<typeof PAUSE, Result, void>;

export async function runWithPauses<Result>(budget: Budget, work: Pausable<Result>): Promise<Result> {
  for (let next = work.next(); ; next = work.next()) {
    if (next.done) return next.value;
    await budget.yieldIfDue();
  }
}

/** For a caller that cannot pause. */
export function runAtOnce<Result>(work: Pausable<Result>): Result {
  for (let next = work.next(); ; next = work.next()) if (next.done) return next.value;
}
