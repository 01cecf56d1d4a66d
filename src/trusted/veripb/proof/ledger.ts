import { type Failure, rejected } from "../../failure.ts";
import type { Place } from "../../verdict/types.ts";
import type { Integer } from "../algebra/integer.ts";

/** A step that was valid, but after which some claims can no longer be made. */
export interface Forfeit {
  /** What the step did: "soli removes solutions". */
  deed: string;
  place: Place;
}

/**
 * What the steps so far mean for the conclusion. Until a forfeit says otherwise, the formula and the core have the
 * same optimum and the same solutions over the preserved variables, and so have the core and the whole database.
 * Each forfeit is the first of its kind.
 */
export class Ledger {
  /** Since then, a solution of the core need not give one of the formula. */
  uncheckedDeletion: Forfeit | undefined;
  /** `soli`, `obji` or `solx`: since then, a contradiction does not refute the formula. */
  removal: Forfeit | undefined;
  /** Solutions were removed and not counted. */
  uncountedRemoval: Forfeit | undefined;
  /** Solutions were removed whatever their value. */
  blindRemoval: Forfeit | undefined;
  /** A witness mapped a preserved variable, or any variable where the formula has no preserved set. */
  preservedMoved: Forfeit | undefined;
  /** `solx` logged what is no new solution of the formula. */
  miscount: Forfeit | undefined;
  preservedSetChanged = false;
  /** Only solutions of this value or worse have been removed, but for a blind removal. */
  removedFrom: Integer | undefined;
  /** The formula is known to have a solution of this value or better. With no objective, a value is 0. */
  best: Integer | undefined;
  /** Of the solutions that `solx` logged. */
  count: Integer = 0;

  noteSolution(value: Integer): void {
    if (this.best === undefined || value < this.best) this.best = value;
  }

  noteRemovalFrom(value: Integer): void {
    if (this.removedFrom === undefined || value < this.removedFrom) this.removedFrom = value;
  }
}

/** The rejection of `claim`, if one of the forfeits has happened. */
export function forfeitOf(claim: string, ...forfeits: (Forfeit | undefined)[]): Failure | undefined {
  const forfeit = forfeits.find((candidate) => candidate !== undefined);
  if (!forfeit) return undefined;
  return rejected("forfeited-claim", `${claim} does not follow, since on line ${forfeit.place.line} ${forfeit.deed}`);
}
