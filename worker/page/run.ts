// What the two places of checking have in common.

import type { Claim } from "../../src/library/front-end.ts";
import type { CheckOptions, Envelope, Verdict } from "../../src/library/web.ts";
import type { ProfilePoint } from "../profile.ts";

export interface PageRequest {
  claim: Claim<File, never>;
  options: Pick<CheckOptions, "expect" | "engine">;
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
