// Verdicts in words, for front ends.

import { isExpectedRejection } from "../trusted/expectation.ts";
import { describeConclusion } from "../trusted/verdict/describe.ts";
import { asName, withQuotedGraph } from "../trusted/verdict/sentences.ts";
import type { Conclusion, InputRecord, Place, Status, Verdict } from "../trusted/verdict/types.ts";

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

/** The formulas that a chain goes through. An output formula that nothing follows is the proof's own result. */
export function intermediatesOf({ inputs }: Pick<Verdict, "inputs">): InputRecord[] {
  return inputs.slice(0, -1).filter(({ role }) => role === "output-formula");
}

/** What a verdict proves, or why it proves nothing. It may hold users' text: escape it for where it goes. */
export function describeVerdict(verdict: Verdict): string {
  if (verdict.status !== "verified") return verdict.error.message;
  const { statement, conclusion, problem, inputs } = verdict;
  const proved = statement === undefined ? describeConclusion(conclusion) : withQuotedGraph(statement, inputs);
  const through = intermediatesOf(verdict).map(({ name }) => asName(name));
  if (through.length === 0) return proved;
  // A problem's spelling is ours, unless it has the path of a graph in it.
  const isBuiltIn = problem !== undefined && !inputs.some(({ role }) => role === "graph");
  return `${proved} (about ${isBuiltIn ? problem : asName(problem ?? inputs[0].name)}, by a chain through ${through.join(", ")})`;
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

/** What to call a check in a list. Chains may share their stages, so one goes by its last proof. */
export function titleOf({ name, inputs, error }: Verdict): string {
  const last = intermediatesOf({ inputs }).at(-1);
  const own = last ? inputs.slice(inputs.indexOf(last)) : inputs;
  return name ?? (own.find(({ role }) => role === "certificate") ?? inputs[0])?.name ?? error?.input ?? "check";
}
