import { type CubeFiles, checkCubeFiles } from "../claim/cubes.ts";
import { ThreadedLeaves } from "../hosts/node/leaf-threads.ts";
import { fromClaim } from "../hosts/node/workspace.ts";
import type { CheckOptions } from "../trusted/options.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
import type { Claim, Settings } from "./check.ts";

/** Hands `check` the cubes, leaves and cover of a claim, with the shard and the journal that the caller set. */
export async function withCubeFiles<T>(
  claim: Claim,
  settings: Settings,
  check: (files: CubeFiles) => Promise<T>,
): Promise<T> {
  const { workspace, listedAt, cubeUnits } = claim;
  const leaves = new ThreadedLeaves({ pattern: claim.leaves as string, workspace, listedAt });
  const cubes = fromClaim(claim, claim.cubes as string);
  const cover = claim.cover === undefined ? undefined : fromClaim(claim, claim.cover);
  const journal =
    settings.journal === undefined
      ? undefined
      : new (await import("../trusted/stored/journal.ts")).JournalFile(settings.journal, settings.signingKey);
  try {
    return await check({ cubes, leaves, cover, cubeUnits, shard: settings.shard, journal });
  } finally {
    journal?.close();
  }
}

export function checkCubeClaim(claim: Claim, settings: Settings, options: CheckOptions): Promise<Verdict> {
  const formula = fromClaim(claim, claim.formula as string);
  return withCubeFiles(claim, settings, (files) => checkCubeFiles(formula, files, options));
}
