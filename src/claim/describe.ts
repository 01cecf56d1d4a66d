// Verdicts in words, for front ends.

import { isExpectedRejection } from "../trusted/expectation.ts";
import { describeConclusion } from "../trusted/verdict/describe.ts";
import type { Conclusion, Place, Status, Verdict } from "../trusted/verdict/types.ts";

/** A conclusion in the field's style: `UNSAT`, `BOUNDS 3 3`. */
export function labelConclusion(conclusion: Conclusion): string {
  switch (conclusion.kind) {
    case "bounds":
      return `BOUNDS ${conclusion.lower} ${conclusion.upper}`;
    case "enumeration":
      return `ENUMERATION ${conclusion.count}${conclusion.complete ? "" : " PARTIAL"}`;
    case "transformation":
      return `TRANSFORMATION ${conclusion.guarantee.toUpperCase()}`;
    case "shard":
      return `SHARD ${conclusion.index}/${conclusion.count}`;
    default:
      return conclusion.kind.toUpperCase();
  }
}

/** What a verdict proves, or why it proves nothing. It may hold users' text: escape it for where it goes. */
export function describeVerdict(verdict: Verdict): string {
  if (verdict.status !== "verified") return verdict.error.message;
  return verdict.statement ?? describeConclusion(verdict.conclusion);
}

/** `a.lrat:12` or `a.lrat, byte 340`; empty where no input is to blame. */
export function describePlace({ input, line, byte }: Place): string {
  if (input === undefined) return "";
  if (line !== undefined) return `${input}:${line}`;
  return byte === undefined ? input : `${input}, byte ${byte}`;
}

/** The status of several checks together. It is `rejected` if there are none, or if any is rejected unexpectedly. */
export function overallStatus(verdicts: readonly Verdict[]): Status {
  if (verdicts.length === 0) return "rejected";
  const failed = verdicts.filter((verdict) => verdict.status !== "verified" && !isExpectedRejection(verdict));
  if (failed.length === 0) return "verified";
  return failed.some(({ status }) => status === "rejected") ? "rejected" : "undecided";
}

/** What to call a check in a list. */
export function titleOf({ name, inputs, error }: Verdict): string {
  return name ?? (inputs.find(({ role }) => role === "certificate") ?? inputs[0])?.name ?? error?.input ?? "check";
}
