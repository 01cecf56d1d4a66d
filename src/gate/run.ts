// One run of the gate, as the command line and the Action both make it.
import type { Check, Outcome, Settings } from "../disk/check.ts";
import { cubeProofsIn } from "../disk/check.ts";
import { UsageError } from "../trusted/failure.ts";
import { planChecks } from "./accounting.ts";
import type { Cache } from "./cache/cache.ts";
import type { GateSettings } from "./here-or-remotely.ts";
import { type GateResult, resultOf } from "./result.ts";
import { type BatchHooks, runChecks } from "./run-checks.ts";
import type { Selection } from "./search.ts";
import { shareOfPlan } from "./shares.ts";

export interface GateRequest extends Selection {
  settings: GateSettings;
  /** A folder outside the workspace that keeps verdicts from one run to the next. */
  cache?: string;
}

async function checkWithCache(
  checks: Check[],
  settings: Settings,
  cache: Cache,
  hooks: BatchHooks,
): Promise<Outcome[]> {
  const outcomes = new Map<Check, Outcome>();
  for (const check of checks) {
    const outcome = await cache.recall(check);
    if (!outcome) continue;
    outcomes.set(check, outcome);
    await hooks.onOutcome?.(outcome, check);
  }
  // Each verdict is kept as it comes, so a run that is cut short has not worked for nothing.
  const onOutcome = async (outcome: Outcome, check: Check): Promise<void> => {
    outcomes.set(check, outcome);
    await cache.record(check, outcome.verdict);
    await hooks.onOutcome?.(outcome, check);
  };
  await runChecks(
    checks.filter((check) => !outcomes.has(check)),
    settings,
    { ...hooks, onOutcome },
  );
  return checks.map((check) => outcomes.get(check) as Outcome);
}

export async function runGate(request: GateRequest, hooks: BatchHooks = {}): Promise<GateResult> {
  const { settings, cache: folder } = request;
  const { remote, signingKey, origin, shard, journal } = settings;
  if (remote && (folder ?? signingKey ?? origin ?? shard ?? journal) !== undefined) {
    throw new UsageError(
      "a service checks and signs everything itself: it takes no cache, signing key, origin, shard or journal",
    );
  }
  const plan = await planChecks(request);
  const { checks, note } = shard ? shareOfPlan(plan, shard) : { checks: plan.checks, note: undefined };
  const cache =
    folder === undefined ? undefined : new (await import("./cache/cache.ts")).Cache(folder, plan.workspaces, settings);
  const outcomes = await (cache ? checkWithCache(checks, settings, cache, hooks) : runChecks(checks, settings, hooks));
  const warnings = [...plan.warnings, ...(cache?.warnings ?? [])];
  if (journal !== undefined && !checks.some((check) => cubeProofsIn(check).length > 0)) {
    warnings.push("--journal does nothing here, since no check has cubes: --cache spares whole checks");
  }
  // A plan is never empty, but a matrix may have more shards than there are checks.
  const status = shard && checks.length === 0 ? "verified" : resultOf(outcomes).status;
  return {
    status,
    outcomes,
    unchecked: plan.unchecked,
    notes: note ? [note] : [],
    warnings,
    cache: cache && { used: cache.used, hasChanged: cache.hasChanged },
  };
}
