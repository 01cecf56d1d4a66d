// When `init` checks a proof backward.

import type { Check, Outcome } from "../../disk/check.ts";
import { plural } from "../../trusted/text.ts";
import type { Verdict } from "../../trusted/verdict/types.ts";

/** The formats on which the option has an effect. */
const WITHOUT_HINTS = ["drat", "dpr", "dsr", "frat"];
/** A lemma does not hold, which is no fault if the refutation does not need it. */
const FAILED_LEMMA = ["not-implied", "witness-failed"];

/** An entry that takes less forward, a second or so, is not worth a second run. */
const LEAST_WORK = 2e8;
/** Backward must be this many times as fast, since it holds the proof in memory and leaves lemmas unchecked. */
const LEAST_GAIN = 1.5;
/** One proof may be this much slower backward, if the others of its entry make up for it. */
const MOST_LOSS = { factor: 2, work: 1e7 };

/** Runs checks in parallel. `purpose` describes them in the progress message. */
export type TrialRunner = (checks: Check[], purpose: string) => Promise<Outcome[]>;

/** A check that has passed forward, and the work that it took. */
export interface ForwardCost {
  check: Check;
  work: number;
}

export function lacksHints(format: string | undefined): boolean {
  return format !== undefined && WITHOUT_HINTS.includes(format);
}

/** Whether a check that was rejected forward may pass backward. */
export function mayPassBackward({ error, inputs }: Verdict): boolean {
  if (!error || !FAILED_LEMMA.includes(error.code)) return false;
  // A leaf that failed before its end is not listed, so its format is not known.
  const blamed = inputs.find(({ name }) => name === error.input);
  return !blamed || lacksHints(blamed.format);
}

export function turnedBackward(check: Check): Check {
  return { ...check, options: { ...check.options, backward: true } };
}

const sum = (amounts: number[]): number => amounts.reduce((total, amount) => total + amount, 0);

/**
 * Those of the entries whose proofs all pass backward, and together take much less work that way. Each trial ends once
 * it cannot win, so all of them take at most about twice the work of the forward checks.
 */
export async function fasterBackward<Entry>(
  costs: Map<Entry, ForwardCost[]>,
  runTrials: TrialRunner,
): Promise<Set<Entry>> {
  const rivals = [...costs].flatMap(([entry, proofs]) => {
    const forward = sum(proofs.map(({ work }) => work));
    const allowed = Math.floor(forward / LEAST_GAIN);
    const checks = proofs.map(({ check, work }) => ({
      ...turnedBackward(check),
      workLimit: Math.min(allowed, Math.floor(MOST_LOSS.factor * work + MOST_LOSS.work)),
    }));
    return forward < LEAST_WORK ? [] : { entry, allowed, checks };
  });
  const faster = new Set<Entry>();
  const all = rivals.flatMap(({ checks }) => checks);
  if (all.length === 0) return faster;
  const outcomes = await runTrials(all, `${plural(all.length, "certificate")} backward, to see if that is faster`);
  for (const { entry, allowed, checks } of rivals) {
    const own = outcomes.splice(0, checks.length);
    const works = own.map(({ verdict, work = Infinity }) => (verdict.status === "verified" ? work : Infinity));
    if (sum(works) <= allowed) faster.add(entry);
  }
  return faster;
}
