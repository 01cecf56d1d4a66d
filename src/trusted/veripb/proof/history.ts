import { type Failure, rejected } from "../../failure.ts";
import type { Place } from "../../verdict/types.ts";
import type { Integer } from "../algebra/integer.ts";

/** A valid step, after which some conclusions no longer follow. */
export interface Caveat {
  /** What the step did: "soli removes solutions". */
  description: string;
  place: Place;
}

/**
 * What the steps so far mean for the conclusion. As long as there is no caveat, the formula, the core and the whole
 * database all have the same optimum, and the same solutions over the preserved variables. Of each kind of caveat,
 * the first is kept.
 */
export class History {
  /** A constraint left the core unchecked. Since then, a solution of the core need not give one of the formula. */
  uncheckedDeletion: Caveat | undefined;
  /** `soli`, `obji` or `solx`: since then, a contradiction does not refute the formula. */
  removal: Caveat | undefined;
  /** Solutions were removed and not counted. */
  uncountedRemoval: Caveat | undefined;
  /** Solutions were removed whatever their value. */
  removalOfAnyValue: Caveat | undefined;
  /** A witness mapped a preserved variable, or any variable where the formula has no preserved set. */
  preservedMoved: Caveat | undefined;
  /** `solx` logged an assignment that is not known to be a new solution of the formula, so the count may be wrong. */
  miscount: Caveat | undefined;
  preservedSetChanged = false;
  /** Only solutions of this value or worse have been removed, unless `removalOfAnyValue` is set. */
  removedFrom: Integer | undefined;
  /** The formula is known to have a solution of this value or better. With no objective, a value is 0. */
  best: Integer | undefined;
  /** The number of solutions that `solx` logged. */
  count: Integer = 0;

  noteSolution(value: Integer): void {
    if (this.best === undefined || value < this.best) this.best = value;
  }

  noteRemovalFrom(value: Integer): void {
    if (this.removedFrom === undefined || value < this.removedFrom) this.removedFrom = value;
  }
}

/** The rejection of `claim` for the first of the caveats that is set; `undefined` if none is. */
export function rejectionFor(claim: string, ...caveats: (Caveat | undefined)[]): Failure | undefined {
  const caveat = caveats.find((candidate) => candidate !== undefined);
  if (!caveat) return undefined;
  return rejected(
    "forfeited-claim",
    `${claim} does not follow, since on line ${caveat.place.line} ${caveat.description}`,
  );
}
