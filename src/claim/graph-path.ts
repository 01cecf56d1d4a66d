// Where files go by their paths, a problem's text gives that of its graph. These throw a `UsageError` if it is faulty.

import { parseProblem } from "../trusted/problems/spec.ts";
import { parseValueClaim } from "../trusted/problems/value-claim.ts";
import type { Claim } from "./claim.ts";

export function graphPathOf(problem: string, value?: number): string | undefined {
  const exact = value === undefined ? undefined : parseValueClaim(problem, value);
  return (exact ? exact.at(exact.witnessAt) : parseProblem(problem)).graphFile;
}

export function withGraphPath<File>(claim: Claim<File, string>): Claim<File | string, string> {
  if (!("problem" in claim.about)) return claim;
  const path = graphPathOf(claim.about.problem, "value" in claim ? claim.value : undefined);
  return path === undefined ? claim : { ...claim, about: { graph: path, ...claim.about } };
}
