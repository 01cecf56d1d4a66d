// Runs a clausal check under both engines, which must agree.
import assert from "node:assert/strict";
import { check } from "../../src/library/check.ts";

/** The engines count work and memory differently, so only one of them may reach such a limit. */
const OWN_LIMITS = ["limit-work", "limit-memory"];

/** Only the fast engine joins sibling cubes before it looks for a gap, so the two may name different ones. */
const outcomeOf = ({ status, conclusion, error, warnings, stats, inputs, cubes }) => ({
  status,
  conclusion,
  error: cubes?.gap ? { code: error.code } : error,
  warnings,
  steps: stats.steps,
  formats: inputs.map(({ format }) => format),
});

/** The fast engine's verdict, once the proved engine is seen to have the same outcome, blame and warnings. */
export async function underBothEngines(checkWith: (engine: string) => Promise<object>, story = "") {
  const [fast, proved] = [await checkWith("fast"), await checkWith("proved")];
  if ([fast, proved].some(({ error }) => OWN_LIMITS.includes(error?.code))) return proved.conclusion ? proved : fast;
  assert.deepEqual({ ...outcomeOf(proved), story }, { ...outcomeOf(fast), story });
  if (proved.conclusion) assert.equal(proved.checker.engine, "proved");
  return fast;
}

/** The same for a request whose files can be read twice. */
export function checkTwice(request) {
  const texts = [request.formula, request.certificate?.data ?? request.certificate, request.outputFormula];
  const story = texts.filter((text) => typeof text === "string" && text.length < 5000).join("");
  return underBothEngines((engine) => check({ ...request, engine }), story);
}
