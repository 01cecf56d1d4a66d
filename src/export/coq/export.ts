// A check under the proved engine, recorded as a Coq file.

import type { Claim } from "../../claim/claim.ts";
import type { CheckOptions } from "../../claim/options.ts";
import { Budget } from "../../trusted/budget.ts";
import type { Limits } from "../../trusted/limits.ts";
import type { Verdict } from "../../trusted/verdict/types.ts";
import { Recording } from "../recording.ts";
import { coqAdvice } from "./clausal-advice.ts";
import { formulaFile } from "./file.ts";

export interface CoqExport {
  /** Add these to the options of the check. */
  options: Pick<CheckOptions, "engine" | "threads">;
  /** The file's text, once that check is verified. */
  write(verdict: Verdict): Iterable<string>;
}

export async function startCoqExport(claim: Claim<unknown> | undefined, limits?: Partial<Limits>): Promise<CoqExport> {
  const budget = new Budget({ limits });
  const recording = new Recording(budget, (steps) => coqAdvice(budget, steps));
  const fileOf = claim && "problem" in claim.about ? (await import("./problems.ts")).problemFile : formulaFile;
  return { options: recording.options, write: (verdict) => fileOf(recording.finish(), verdict) };
}
