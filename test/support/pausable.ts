import type { Pausable } from "../../src/trusted/pausable.ts";

/** Runs the work to its end, and passes over its pauses. */
export function withoutPauses<Result>(work: Pausable<Result>): Result {
  for (let next = work.next(); ; next = work.next()) if (next.done) return next.value;
}
