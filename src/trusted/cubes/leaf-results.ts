// What passes between a run and whatever checks its leaves: plain data, so that it can cross between threads.

import type { Warning } from "../scope.ts";
import type { Engine, InputRecord, VerdictError } from "../verdict/types.ts";

export interface LeafTask {
  number: number;
  cube: number[];
  /** An earlier refutation of this leaf, which stands if the file is unchanged. */
  finished?: FinishedLeaf;
}

export interface FinishedLeaf {
  sha256: string;
  format: string;
  steps: number;
  engine: Engine;
}

export interface RefutedLeaf extends FinishedLeaf {
  number: number;
  bytes: number;
  warnings: Warning[];
  isResumed: boolean;
  error?: undefined;
}

export interface FailedLeaf {
  number: number;
  status: "rejected" | "undecided";
  error: VerdictError;
  /** Its file, if that was read to its end. */
  record?: InputRecord;
}

export type LeafResult = RefutedLeaf | FailedLeaf;
