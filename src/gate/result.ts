import { overallStatus } from "../claim/describe.ts";
import type { Outcome } from "../disk/check.ts";
import type { Status } from "../trusted/verdict/types.ts";
import type { Unchecked } from "./accounting.ts";

export interface GateResult {
  status: Status;
  /** In the order of the search. */
  outcomes: Outcome[];
  unchecked: Unchecked[];
  notes: string[];
  warnings: string[];
  /** With a cache: the names of the files in it that this run has reused or written. */
  cache?: { used: Set<string>; hasChanged: boolean };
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
