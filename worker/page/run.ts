// The types that checking in the browser and checking on the server share.

import type { Claim } from "../../src/library/front-end.ts";
import type { CheckOptions, Envelope, Verdict } from "../../src/library/web.ts";
import type { ProfilePoint } from "../profile.ts";

export interface PageRequest {
  claim: Claim<File, never>;
  options: Pick<CheckOptions, "expect" | "engine" | "backward">;
}

export interface PageProgress {
  bytes: number;
  steps?: number;
  profile?: ProfilePoint[];
}

export interface PageResult {
  verdict: Verdict;
  envelope?: Envelope;
  profile: ProfilePoint[];
}

export type ThreadMessage = { progress: PageProgress } | { finished: PageResult } | { error: string };
