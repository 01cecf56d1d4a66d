// Checks a claim whose files go by their paths.

import { checkClaim } from "../claim/check.ts";
import type { ReadableClaim } from "../claim/claim.ts";
import { cubeProofsOf } from "../claim/claim.ts";
import { mapFiles } from "../claim/files.ts";
import type { ClaimOptions } from "../claim/options.ts";
import { openAt } from "../hosts/node/workspace.ts";
import type { LeafFiles } from "../trusted/cubes/leaf-files.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
import type { Check, Settings } from "./check.ts";

export async function openClaim(check: Check): Promise<ReadableClaim> {
  const { claim, workspace, listedAt } = check;
  if (!claim) throw new Error("a check has neither a claim nor a fault");
  // The code for leaves is loaded only for a claim that has some.
  const disk = cubeProofsOf(claim).length > 0 ? await import("../hosts/node/leaf-files.ts") : undefined;
  const openLeaves = (pattern: string): LeafFiles =>
    new (disk as NonNullable<typeof disk>).LeavesOnDisk({ pattern, workspace, listedAt });
  return mapFiles(claim, (path) => openAt(check, path), openLeaves);
}

export async function checkFiles(check: Check, options: ClaimOptions, settings: Settings): Promise<Verdict> {
  const claim = await openClaim(check);
  const { shard, journal: path, signingKey } = settings;
  const journal =
    path === undefined || cubeProofsOf(claim).length === 0
      ? undefined
      : new (await import("../hosts/node/journal-file.ts")).JournalFile(path, signingKey);
  try {
    return await checkClaim(claim, { ...options, shard, journal });
  } finally {
    journal?.close();
  }
}
