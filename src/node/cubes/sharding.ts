// What `--shard` means for the claims of a run.
import { relative, sep } from "node:path";
import { rejected } from "../../core/failure.ts";
import { quote } from "../../core/text.ts";
import { type Claim, faultyClaim, type Settings } from "../claim.ts";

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

/** A sharded run that the merge could make nothing of fails at once, not after all its leaves. */
export function withShardFault(claims: Claim[], { shard }: Settings): Claim[] {
  if (!shard) return claims;
  const names = new Set<string | undefined>();
  for (const claim of claims.filter(({ cubes }) => cubes !== undefined)) {
    const name = nameOf(claim);
    if (names.has(name)) {
      const message = `two checks with cubes are named ${quote(name ?? "")}, so no merge could tell them apart: rename one`;
      return [faultyClaim("invalid-claim", message, claim.listedAt?.input, claim.listedAt?.line)];
    }
    names.add(name);
  }
  if (names.size > 0 || claims.some(({ fault }) => fault)) return claims;
  const message = 'a shard was asked for, but no check has cubes: list "cubes" and "leaves" in a proofseal.json';
  return [...claims, faultyClaim("nothing-to-check", message)];
}
