// One run of the gate, as the command line and the Action both make it.

import { type Claim, cubeProofsOf, type Outcome, type Settings } from "../disk/check.ts";
import { planChecks } from "./accounting.ts";
import type { Cache } from "./cache/cache.ts";
import { type GateResult, resultOf } from "./result.ts";
import { type BatchHooks, checkClaims } from "./run-checks.ts";
import type { Selection } from "./search.ts";
import { shareOfPlan } from "./shares.ts";

export interface GateRequest extends Selection {
  settings: Settings;
  /** A folder outside the workspace that keeps verdicts from one run to the next. */
  cache?: string;
}

async function checkWithCache(
  claims: Claim[],
  settings: Settings,
  cache: Cache,
  hooks: BatchHooks,
): Promise<Outcome[]> {
  const outcomes = new Map<Claim, Outcome>();
  for (const claim of claims) {
    const outcome = await cache.recall(claim);
    if (!outcome) continue;
    outcomes.set(claim, outcome);
    await hooks.onOutcome?.(outcome, claim);
  }
  // Each verdict is kept as it comes, so a run that is cut short has not worked for nothing.
  const onOutcome = async (outcome: Outcome, claim: Claim): Promise<void> => {
    outcomes.set(claim, outcome);
    await cache.record(claim, outcome.verdict);
    await hooks.onOutcome?.(outcome, claim);
  };
  await checkClaims(
    claims.filter((claim) => !outcomes.has(claim)),
    settings,
    { ...hooks, onOutcome },
  );
  return claims.map((claim) => outcomes.get(claim) as Outcome);
}

export async function runGate(request: GateRequest, hooks: BatchHooks = {}): Promise<GateResult> {
  const { settings, cache: folder } = request;
  const plan = await planChecks(request);
  const { claims, note } = settings.shard
    ? shareOfPlan(plan, settings.shard)
    : { claims: plan.claims, note: undefined };
  const cache =
    folder === undefined ? undefined : new (await import("./cache/cache.ts")).Cache(folder, plan.workspaces, settings);
  const outcomes = await (cache
    ? checkWithCache(claims, settings, cache, hooks)
    : checkClaims(claims, settings, hooks));
  const warnings = [...plan.warnings, ...(cache?.warnings ?? [])];
  if (settings.journal !== undefined && !claims.some((claim) => cubeProofsOf(claim).length > 0)) {
    warnings.push("--journal does nothing here, since no check has cubes: --cache spares whole checks");
  }
  // A plan is never empty, but a matrix may have more shards than there are checks.
  const status = settings.shard && claims.length === 0 ? "verified" : resultOf(outcomes).status;
  return { status, outcomes, unchecked: plan.unchecked, notes: note ? [note] : [], warnings, cache };
}
