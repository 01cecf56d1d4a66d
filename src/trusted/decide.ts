// The one place where verdicts are made.

import { assertExpectation, describeUnmet, meetsExpectation } from "./expectation.ts";
import { Failure, Interruption, messageOf, rejected, UsageError, undecided } from "./failure.ts";
import { CERTIFICATE_FORMATS, type CheckOptions, ENGINES } from "./options.ts";
import { Run } from "./run.ts";
import { quote } from "./text.ts";
import { describeConclusion } from "./verdict/describe.ts";
import { type Conclusion, VERDICT_SCHEMA, type Verdict } from "./verdict/types.ts";
import { VERSION } from "./version.ts";

const decidedAt = new WeakMap<object, number>();

/** When `decide` made this very object; `undefined` for a copy, parsed JSON or anything else. */
export function timeOfDecision(verdict: Verdict): Date | undefined {
  const time = decidedAt.get(verdict);
  return time === undefined ? undefined : new Date(time);
}

/**
 * Runs `establish` and turns how it ends into a frozen verdict. That is `verified` only if it returns a conclusion,
 * the conclusion is the expected one, and every input is read to its end.
 */
export async function decide(options: CheckOptions, establish: (run: Run) => Promise<Conclusion>): Promise<Verdict> {
  const run = new Run(validated(options));
  try {
    const outcome = await conclude(run, establish).catch(asFailure);
    if (outcome instanceof Failure && options.readToEnd) {
      run.liftDeadline();
      await drain(run);
    }
    return seal(run, outcome);
  } catch (error) {
    throw error instanceof Interruption ? error.cause : error;
  } finally {
    run.close();
  }
}

/** A copy, so that the verdict reports the options that were in force. */
function validated(options: CheckOptions): CheckOptions {
  const { expect, engine, format } = options;
  if (expect !== undefined) assertExpectation(expect);
  if (engine !== undefined && !ENGINES.includes(engine)) {
    throw new UsageError(`there is no engine ${quote(engine)}: use ${ENGINES.join(" or ")}`);
  }
  if (format !== undefined && !CERTIFICATE_FORMATS.includes(format)) {
    throw new UsageError(`there is no format ${quote(format)}: use one of ${CERTIFICATE_FORMATS.join(", ")}`);
  }
  return { ...options };
}

async function drain(run: Run): Promise<void> {
  for (const source of run.sources) await source.drain();
}

async function conclude(run: Run, establish: (run: Run) => Promise<Conclusion>): Promise<Conclusion> {
  const conclusion = await establish(run);
  await drain(run);
  assertPinnedFormula(run);
  const { expect } = run.options;
  if (meetsExpectation(conclusion, expect)) return conclusion;
  const but = describeUnmet(conclusion, expect);
  throw rejected("unexpected-conclusion", `the certificate proves that ${describeConclusion(conclusion)}, but ${but}`, {
    input: run.records.find(({ role }) => role === "certificate")?.name,
  });
}

/** Throws unless the formula, read to its end, has the digest that the options pin it to. */
export function assertPinnedFormula(run: Run): void {
  const pinned = run.options.formulaSha256?.toLowerCase();
  const formula = run.records.find(({ role }) => role === "formula");
  if (pinned === undefined || formula?.sha256 === pinned) return;
  const message = `the formula's SHA-256 is ${formula?.sha256}, not the pinned ${pinned}`;
  throw rejected("digest-mismatch", `${message}: restore the formula, or update the pin`, { input: formula?.name });
}

function asFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof Interruption || error instanceof UsageError) throw error;
  if (error instanceof RangeError && /allocat|memory|maximum size|too big|array length/i.test(error.message)) {
    return undecided("limit-memory", `the machine gave less memory than --max-memory allows (${error.message})`);
  }
  return undecided("internal-error", `proofseal failed (${messageOf(error)}); please report this, with the files`);
}

function seal(run: Run, outcome: Conclusion | Failure): Verdict {
  const { name, expect, engine = "fast" } = run.options;
  const result =
    outcome instanceof Failure
      ? { status: outcome.status, error: outcome.detail, ...run.details, statement: undefined, witness: undefined }
      : { status: "verified", conclusion: outcome, ...run.details };
  const json = JSON.stringify({
    schema: VERDICT_SCHEMA,
    name,
    ...result,
    expected: expect,
    inputs: run.records,
    checker: { name: "proofseal", version: VERSION, engine },
    stats: run.stats,
    warnings: run.warnings,
  });
  // Through JSON, the verdict is exactly what gets printed and signed, and shares no object with the run.
  const verdict: Verdict = frozen(JSON.parse(json));
  decidedAt.set(verdict, Date.now());
  return verdict;
}

/** Not a reviver, for which the parser would keep a record of every number in a witness. */
function frozen<T>(value: T): T {
  if (typeof value === "object" && value !== null) for (const part of Object.values(value)) frozen(part);
  return Object.freeze(value);
}
