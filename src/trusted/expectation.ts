import { UsageError } from "./failure.ts";
import { quote } from "./text.ts";
import { EXPECT_REJECTED, EXPECTATION } from "./verdict/constants.ts";
import type { Conclusion, Verdict } from "./verdict/types.ts";

export { EXPECT_REJECTED };
export const EXPECTATION_PATTERN: string = EXPECTATION.source;
export const EXPECTATION_HELP =
  "unsat, sat, bounds, optimal[=VALUE], at-least=VALUE, at-most=VALUE, enumeration[=COUNT], transformation or shard";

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
  return expected.split(",").every((demand) => meetsDemand(conclusion, demand));
}

/**
 * The bound on the optimum that a conclusion proves from one side, if it is finite. A solution bounds a minimum from
 * above, and a maximum from below. A problem with no solution has no optimum, whichever way its objective goes.
 */
function provedBound(conclusion: Conclusion, side: "lower" | "upper"): string | undefined {
  if (conclusion.kind === "bounds") return conclusion[side].endsWith("INF") ? undefined : conclusion[side];
  return conclusion.kind === "sat" && side === (conclusion.maximized ? "lower" : "upper")
    ? conclusion.value
    : undefined;
}

const isLimit = (demand: string): boolean => demand.startsWith("at-");
const numberIn = (demand: string): bigint => BigInt(demand.split("=")[1]);

function isWithin(limit: string, value: bigint): boolean {
  return limit.startsWith("at-least") ? value >= numberIn(limit) : value <= numberIn(limit);
}

function meetsDemand(conclusion: Conclusion, demand: string): boolean {
  const [kind, value] = demand.split("=") as [string, string?];
  if (isLimit(demand)) {
    const bound = provedBound(conclusion, kind === "at-least" ? "lower" : "upper");
    return bound !== undefined && isWithin(demand, BigInt(bound));
  }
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
export function describeUnmet(conclusion: Conclusion, expected: string | undefined): string {
  const { kind } = conclusion;
  if (!expected) return `that passes only with the expectation ${kind}`;
  const needsProof = kind === "sat" && conclusion.value && expected.includes(conclusion.maximized ? "most" : "least");
  return `${expected} was expected${needsProof ? ", and only a proof can show that no solution is better" : ""}`;
}

function implies(strong: string, weak: string): boolean {
  if (!isLimit(weak))
    return strong === weak || strong.startsWith(`${weak}=`) || (weak === "bounds" && strong.startsWith("optimal"));
  const boundsSameSide = strong.startsWith("optimal=") || strong.startsWith(weak.split("=")[0]);
  return boundsSameSide && isWithin(weak, numberIn(strong));
}

/** The one expectation that demands both, or `undefined` if they contradict each other. */
export function bothExpectations(first: string, second: string): string | undefined {
  if (first === second) return first;
  let demands: string[] = [];
  for (const demand of `${first},${second}`.split(",")) {
    if (!demands.some((kept) => implies(kept, demand)))
      demands = [...demands.filter((kept) => !implies(demand, kept)), demand];
  }
  const limits = demands.filter(isLimit);
  const both = [...demands.filter((demand) => !isLimit(demand)), ...limits].join();
  if (!EXPECTATION.test(both)) return undefined;
  const values = demands.filter((demand) => demand.includes("=")).map(numberIn);
  return limits.every((limit) => values.every((value) => isWithin(limit, value))) ? both : undefined;
}
