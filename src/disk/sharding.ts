// What `--shard` means for one claim.
import { relative, sep } from "node:path";
import { EXPECT_REJECTED } from "../trusted/expectation.ts";
import { rejected } from "../trusted/failure.ts";
import type { Claim, Settings } from "./check.ts";

/** `merge` tells the checks of a manifest apart by name, so each gets one that is the same on every machine. */
export function shardNameOf({ name, workspace, leaves }: Claim): string | undefined {
  return name ?? (workspace && leaves && relative(workspace, leaves).replaceAll(sep, "/"));
}

/** Whether each shard takes a share of the claim's leaves. A negative fixture may be wrong in one share alone. */
export function isSplitByLeaves({ cubes, expect }: Claim): boolean {
  return cubes !== undefined && expect !== EXPECT_REJECTED;
}

/**
 * A claim with cubes concludes `shard`, so what its manifest expects is left to the merge, which only ever concludes
 * `unsat`. Any other claim is checked whole.
 */
export function underShard(claim: Claim, settings: Settings): [Claim, Settings] {
  if (!settings.shard) return [claim, settings];
  if (!isSplitByLeaves(claim)) {
    return [
      claim,
      { ...settings, shard: undefined, expect: settings.expect === "shard" ? undefined : settings.expect },
    ];
  }
  const named = { ...claim, name: shardNameOf(claim), expect: undefined };
  if (claim.expect === undefined || claim.expect === "unsat") return [named, settings];
  const message = `the manifest expects ${claim.expect}, but cubes can only prove unsat`;
  const { status, detail } = rejected("unexpected-conclusion", message, claim.listedAt);
  return [{ ...named, fault: claim.fault ?? { status, error: detail } }, settings];
}
