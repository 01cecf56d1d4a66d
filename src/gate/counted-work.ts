// Checks whose work is counted, so that two ways to check a proof compare alike on every machine.

import type { Check, Hooks, Outcome, Settings } from "../disk/check.ts";
import { runCheck } from "../disk/run-check.ts";

/** As `runCheck`. A check with a `workLimit` runs on one thread, and its outcome has the work that it took. */
export async function runCounted(check: Check, settings: Settings, hooks: Hooks): Promise<Outcome> {
  if (check.workLimit === undefined) return runCheck(check, settings, hooks);
  const limits = { ...settings.limits, maxWork: Math.min(check.workLimit, settings.limits?.maxWork ?? Infinity) };
  let work: number | undefined;
  const onWork = (units: number): void => {
    work = units;
  };
  const outcome = await runCheck(check, { ...settings, limits, threads: 1 }, { ...hooks, onWork });
  return { ...outcome, work };
}
