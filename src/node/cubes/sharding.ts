// What `--shard` means for the claims of a run.
import { relative, sep } from "node:path";
import { rejected } from "../../core/failure.ts";
import type { Claim, Settings } from "../claim.ts";

/** `merge` tells the checks of a manifest apart by name, so each gets one that is the same on every machine. */
function nameOf({ name, workspace, leaves }: Claim): string | undefined {
  return name ?? (workspace && leaves && relative(workspace, leaves).replaceAll(sep, "/"));
}

/**
 * A claim with cubes concludes `shard`, so what its manifest expects is left to the merge, which only ever concludes
 * `unsat`. Any other claim is checked whole, by every shard.
 */
export function underShard(claim: Claim, settings: Settings): [Claim, Settings] {
  if (!settings.shard) return [claim, settings];
  if (claim.cubes === undefined) {
    return [
      claim,
      { ...settings, shard: undefined, expect: settings.expect === "shard" ? undefined : settings.expect },
    ];
  }
  const named = { ...claim, name: nameOf(claim), expect: undefined };
  if (claim.expect === undefined || claim.expect === "unsat") return [named, settings];
  const message = `the manifest expects ${claim.expect}, but cubes can only prove unsat`;
  const { status, detail } = rejected("unexpected-conclusion", message, claim.listedAt);
  return [{ ...named, fault: claim.fault ?? { status, error: detail } }, settings];
}

/** A sharded run with nothing to share out would leave the merge with nothing, so it fails at once. */
export function withShardFault(claims: Claim[], { shard }: Settings): Claim[] {
  if (!shard || claims.some(({ cubes, fault }) => cubes !== undefined || fault)) return claims;
  const message = 'a shard was asked for, but no check has cubes: list "cubes" and "leaves" in a proofseal.json';
  return [...claims, { fault: { status: "rejected", error: { code: "nothing-to-check", message } } }];
}
