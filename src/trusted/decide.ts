// The one place where verdicts are made.

import { notProvedWarning } from "./engine-choice.ts";
import { describeUnmet, meetsExpectation } from "./expectation.ts";
import { Failure, Interruption, MachineError, messageOf, rejected, UsageError, undecided } from "./failure.ts";
import { deeplyFrozen } from "./frozen.ts";
import { BUILD } from "./generated/build.ts";
import type { Source } from "./input/source.ts";
import type { RunOptions } from "./options.ts";
import { assertPinnedFormula } from "./pin.ts";
import { Run } from "./run.ts";
import type { ProvedFacts, Theorem } from "./theorem.ts";
import { factsOf } from "./theorem.ts";
import { describeConclusion } from "./verdict/describe.ts";
import type { Engine, InputRecord, Origin, Verdict } from "./verdict/types.ts";
import { VERDICT_SCHEMA } from "./verdict/types.ts";
import { VERSION } from "./version.ts";

export interface VerdictOptions extends RunOptions {
  /** Copied into the verdict. */
  origin?: Origin;
}

/** What signing needs to know of a verdict. It is kept apart from the verdict's JSON, which anyone could write. */
export interface Provenance {
  decidedAt: Date;
  /** Of a reused verdict: the key that had signed the cache's entry. */
  cacheKeyId?: string;
}

const provenances = new WeakMap<object, Provenance>();

/** Of this very object, if `decide` made it; `undefined` for a copy, parsed JSON or anything else. */
export function provenanceOf(verdict: Verdict): Provenance | undefined {
  const provenance = provenances.get(verdict);
  return provenance && { ...provenance, decidedAt: new Date(provenance.decidedAt) };
}

/**
 * Runs `prove` and turns how it ends into a frozen verdict. That is `verified` only if it returns a theorem which
 * rests on every file of the run, each read to its end, and which has the expected conclusion and engine.
 */
export async function decide(options: VerdictOptions, prove: (run: Run) => Promise<Theorem>): Promise<Verdict> {
  // A copy, so that the verdict reports the options that were in force.
  const run = new Run(Object.freeze({ ...options }));
  try {
    const outcome = await conclude(run, prove).catch(asFailure);
    if (!(outcome instanceof Failure)) return verified(run, outcome);
    // The rest of an upload can take minutes to come.
    run.releaseMemory();
    if (options.readToEnd) for (const source of run.sources) await hashRest(run, source);
    return notVerified(run, outcome);
  } catch (error) {
    throw error instanceof Interruption ? error.cause : error;
  } finally {
    run.close();
  }
}

async function drain(run: Run): Promise<void> {
  for (const source of run.sources) await source.drain();
}

/**
 * Gets an input its digest after a failure. One of known size is read even past the time limit, as long as its bytes
 * keep coming. A pipe, which may never end, is not.
 */
async function hashRest(run: Run, source: Source): Promise<void> {
  try {
    run.extendDeadline();
    while (await source.read()) {
      if (source.size !== undefined) run.extendDeadline();
      await run.yieldIfDue();
    }
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const { name } = source.record;
    run.warn("no-digest", `this verdict is unsigned: ${name} did not end within the time limit, and so has no digest`);
  }
}

/**
 * Throws unless the theorem is about all of the run's files, by the engine asked for. Only a bug in the code that
 * called the checkers can make this fail.
 */
function assertAnswersRun(run: Run, { lemma, inputs, engine }: ProvedFacts): void {
  if (lemma) throw new Error(`only the ${lemma} of a proof by cubes was checked`);
  const unchecked = run.records.find((record) => !inputs.includes(record));
  if (unchecked) throw new Error(`${unchecked.name} was not checked`);
  const unfinished = inputs.find(({ sha256 }) => sha256 === undefined);
  if (unfinished) throw new Error(`${unfinished.name} was not read to its end`);
  if (run.options.engine === "proved" && engine !== "proved") throw new Error("the proved engine was not asked");
}

async function conclude(run: Run, prove: (run: Run) => Promise<Theorem>): Promise<ProvedFacts> {
  const proved = factsOf(await prove(run));
  await drain(run);
  assertAnswersRun(run, proved);
  const { conclusion, inputs } = proved;
  assertPinnedFormula(run, inputs);
  const { expect } = run.options;
  if (meetsExpectation(conclusion, expect)) return proved;
  // The rejection still says what was read, and of which problem.
  Object.assign(run.details, proved.details);
  run.records.push(...inputs.filter((input) => !run.records.includes(input)));
  const but = describeUnmet(conclusion, expect);
  throw rejected("unexpected-conclusion", `the certificate proves that ${describeConclusion(conclusion)}, but ${but}`, {
    input: inputs.find(({ role }) => role === "certificate")?.name,
  });
}

function asFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof Interruption || error instanceof UsageError || error instanceof MachineError) throw error;
  if (error instanceof RangeError && /allocat|memory|maximum size|too big|array length/i.test(error.message)) {
    return undecided("limit-memory", `the machine gave less memory than --max-memory allows (${error.message})`);
  }
  return undecided("internal-error", `proofseal failed (${messageOf(error)}); please report this, with the files`);
}

function verified(run: Run, { conclusion, details, inputs, engine, cacheKeyId }: ProvedFacts): Verdict {
  // The run's records are among the theorem's inputs, and only give them their order.
  const ordered = [...new Set([...run.records, ...inputs])];
  return verdictOf(run, { status: "verified", conclusion, ...details }, ordered, engine, cacheKeyId);
}

function notVerified(run: Run, { status, detail }: Failure): Verdict {
  const { problem, cubes } = run.details;
  const result = { status: status === "rejected" ? status : "undecided", error: detail, problem, cubes };
  // Under `best`, a verdict says `proved` only of what the proved engine has confirmed.
  return verdictOf(run, result, run.records, run.options.engine === "proved" ? "proved" : "fast");
}

function verdictOf(run: Run, result: object, inputs: InputRecord[], engine: Engine, cacheKeyId?: string): Verdict {
  const { name, expect, origin }: VerdictOptions = run.options;
  if (engine === "fast" && run.whyNotProved) run.warn("not-proved", notProvedWarning(run.whyNotProved));
  const json = JSON.stringify({
    schema: VERDICT_SCHEMA,
    name,
    ...result,
    expected: expect,
    inputs,
    checker: { name: "proofseal", version: VERSION, build: BUILD, engine },
    origin,
    stats: run.stats,
    warnings: run.warnings,
  });
  // Through JSON, the verdict is exactly what gets printed and signed, and shares no object with the run. A reviver
  // could freeze it too, but the parser would then keep a record of every number in a witness.
  const verdict: Verdict = deeplyFrozen(JSON.parse(json));
  provenances.set(verdict, { decidedAt: new Date(), cacheKeyId });
  return verdict;
}
