import type { Outcome } from "../disk/check.ts";
import { overallStatus } from "../trusted/verdict/describe.ts";
import type { Status } from "../trusted/verdict/types.ts";
import type { Unchecked } from "./accounting.ts";
import type { Cache } from "./cache/cache.ts";

export interface GateResult {
  status: Status;
  /** In the order of the search. */
  outcomes: Outcome[];
  unchecked: Unchecked[];
  notes: string[];
  warnings: string[];
  cache?: Pick<Cache, "used" | "hasChanged">;
}

/** Verdicts that come from no search, as those of a merge. */
export function resultOf(outcomes: Outcome[]): GateResult {
  return {
    status: overallStatus(outcomes.map(({ verdict }) => verdict)),
    outcomes,
    unchecked: [],
    notes: [],
    warnings: [],
  };
}
