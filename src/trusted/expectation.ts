import { UsageError } from "./failure.ts";
import { quote } from "./text.ts";
import type { Conclusion, Verdict } from "./verdict/types.ts";

const EXPECTATION = /^(?:unsat|sat|bounds|transformation|shard|optimal(?:=[+-]?\d+)?|enumeration(?:=\d+)?)$/;
export const EXPECTATION_PATTERN: string = EXPECTATION.source;
export const EXPECTATION_HELP = "unsat, sat, bounds, optimal[=VALUE], enumeration[=COUNT], transformation or shard";

/** What a manifest expects of a negative fixture. No caller can ask it of a run, since it is no conclusion. */
export const EXPECT_REJECTED = "rejected";

/** Rejections that do not show a certificate to be wrong: either it holds, or the intended files were never read. */
const INCONCLUSIVE_CODES = [
  "unexpected-conclusion",
  "digest-mismatch",
  "nothing-to-check",
  "invalid-manifest",
  "invalid-claim",
  "unreadable-file",
  "outside-workspace",
  "lfs-pointer",
  "web-page",
  "missing-part",
  "missing-leaf",
  "leaf-count",
  "no-output-formula",
  "wrong-refutation-count",
];

/** Whether the checker read the files and refused them. */
export function isRefusal({ status, error }: Verdict): boolean {
  return status === "rejected" && !INCONCLUSIVE_CODES.includes(error.code);
}

/** Whether this is a negative fixture that passes. */
export function isExpectedRejection(verdict: Verdict): boolean {
  return verdict.expected === EXPECT_REJECTED && isRefusal(verdict);
}

/** Throws a `UsageError` unless `text` is an expectation. */
export function assertExpectation(text: string): void {
  if (!EXPECTATION.test(text)) throw new UsageError(`cannot expect ${quote(text)}: use ${EXPECTATION_HELP}`);
}

/** With no expectation, only conclusions about the whole formula pass: not `transformation`, not `shard`. */
export function meetsExpectation(conclusion: Conclusion, expected: string | undefined): boolean {
  if (expected === undefined) return conclusion.kind !== "transformation" && conclusion.kind !== "shard";
  assertExpectation(expected);
  const [kind, value] = expected.split("=") as [string, string?];
  const isValue = (found: string): boolean => value === undefined || BigInt(value) === BigInt(found);
  if (kind === "optimal") {
    if (conclusion.kind !== "bounds" || conclusion.lower.endsWith("INF")) return false;
    return conclusion.lower === conclusion.upper && isValue(conclusion.lower);
  }
  if (kind === "enumeration") {
    return conclusion.kind === "enumeration" && conclusion.complete && isValue(conclusion.count);
  }
  return conclusion.kind === kind;
}

/** Why a conclusion does not pass, to follow "but". */
export function describeUnmet({ kind }: Conclusion, expected: string | undefined): string {
  return expected ? `${expected} was expected` : `that passes only with the expectation ${kind}`;
}

/** The one expectation that demands both, or `undefined` if no conclusion could meet both. */
export function bothExpectations(first: string, second: string): string | undefined {
  const implies = (strong: string, weak: string): boolean =>
    strong === weak || strong.startsWith(`${weak}=`) || (weak === "bounds" && strong.startsWith("optimal"));
  return implies(first, second) ? first : implies(second, first) ? second : undefined;
}
