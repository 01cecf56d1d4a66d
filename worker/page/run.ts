// What the two places of checking have in common.
import type { Envelope } from "../../src/trusted/signatures/dsse.ts";
import type { Engine, Verdict } from "../../src/trusted/verdict/types.ts";
import type { PartName } from "../check-files.ts";
import type { ProfilePoint } from "../profile.ts";

export interface Order {
  /** In the order of `PART_NAMES`. */
  files: Partial<Record<PartName, File>>;
  options: { problem?: string; expect?: string; engine: Engine };
}

export interface Advance {
  bytes: number;
  steps?: number;
  profile?: ProfilePoint[];
}

export interface Finished {
  verdict: Verdict;
  envelope?: Envelope;
  profile: ProfilePoint[];
}

export type ThreadMessage = { advance: Advance } | { finished: Finished } | { error: string };
