// A check under the proved engine, recorded as a Coq file.

import type { Claim } from "../claim/claim.ts";
import { stagesOf } from "../claim/claim.ts";
import type { CheckOptions } from "../claim/options.ts";
import { Budget } from "../trusted/budget.ts";
import { UsageError } from "../trusted/failure.ts";
import type { Limits } from "../trusted/limits.ts";
import type { Recorder } from "../trusted/proved/recorder.ts";
import { recordedBy } from "../trusted/proved/recorder.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
import { formulaFile } from "./coq-file.ts";
import { Recording } from "./recording.ts";

export interface CoqExport {
  /** Add these to the options of the check. */
  options: Pick<CheckOptions, "engine" | "threads">;
  /** The file's text, once that check is verified. */
  write(verdict: Verdict): Iterable<string>;
}

export async function startCoqExport(claim: Claim<unknown> | undefined, limits?: Partial<Limits>): Promise<CoqExport> {
  if (claim && stagesOf(claim).length > 0) {
    throw new UsageError("a chain cannot be exported, since no theorem in Coq covers its stages");
  }
  const budget = new Budget({ limits });
  // A recorder cannot follow leaves onto other threads.
  const optionsFor = (recorder: Recorder): CoqExport["options"] => ({ ...recordedBy(recorder), threads: 1 });
  if (claim && "problem" in claim.about) {
    const recording = new (await import("./problems.ts")).ProblemRecording(budget);
    return { options: optionsFor(recording), write: (verdict) => recording.file(verdict) };
  }
  const recording = new Recording(budget);
  return { options: optionsFor(recording), write: (verdict) => formulaFile(recording, verdict) };
}
