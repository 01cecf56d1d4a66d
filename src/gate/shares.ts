// `--shard I/N` over the checks of a directory.

import { type Claim, faultyClaim } from "../disk/check.ts";
import { isSplitByLeaves, shardNameOf } from "../disk/sharding.ts";
import type { Shard } from "../trusted/cubes/details.ts";
import { plural, quote } from "../trusted/text.ts";
import type { Plan } from "./accounting.ts";
import { sizeOf } from "./run-checks.ts";

/** Starting a check takes about as long as checking this many bytes. */
const BYTES_PER_CHECK = 20_000;

export interface Share {
  claims: Claim[];
  /** Says what is left to the other shards. */
  note?: string;
}

/** A run that the merge could make nothing of fails at once, not after all its leaves. */
function findNameClash(claims: Claim[]): Claim | undefined {
  const names = new Set<string | undefined>();
  for (const claim of claims.filter(isSplitByLeaves)) {
    const name = shardNameOf(claim);
    if (names.has(name)) {
      const message = `two checks with cubes are named ${quote(name ?? "")}, so no merge could tell them apart: rename one`;
      return faultyClaim("invalid-claim", message, claim.listedAt?.input, claim.listedAt?.line);
    }
    names.add(name);
  }
  return undefined;
}

/** The largest first, each to the shard that has least so far. Every shard works out the same from the same files. */
function dealtTo({ index, count }: Shard, claims: Claim[]): Set<Claim> {
  const loads = Array<number>(Math.min(count, claims.length)).fill(0);
  const own = new Set<Claim>();
  const sized = claims.map((claim) => ({ claim, size: sizeOf(claim) + BYTES_PER_CHECK }));
  for (const { claim, size } of sized.sort((a, b) => b.size - a.size)) {
    const lightest = loads.reduce((best, load, at) => (load < loads[best] ? at : best), 0);
    loads[lightest] += size;
    if (lightest === index - 1) own.add(claim);
  }
  return own;
}

/** Every shard gets each fault, and each claim with cubes, of whose leaves it takes a share. */
export function shareOfPlan({ claims, manifests }: Plan, shard: Shard): Share {
  const clash = findNameClash(claims);
  if (clash) return { claims: [clash] };
  // Beside the cubes of a manifest with no version, users take the other verdicts from any one shard.
  const unversioned = new Set(manifests.flatMap((manifest) => (manifest.version === 1 ? manifest.claims : [])));
  if (claims.some((claim) => isSplitByLeaves(claim) && unversioned.has(claim))) return { claims };

  const isDealt = (claim: Claim): boolean => !claim.fault && !isSplitByLeaves(claim);
  const dealt = claims.filter(isDealt);
  const own = dealtTo(shard, dealt);
  const note = `shard ${shard.index}/${shard.count} takes ${own.size} of ${plural(dealt.length, "check")}, and leaves the rest to the other shards`;
  return {
    claims: claims.filter((claim) => !isDealt(claim) || own.has(claim)),
    note: dealt.length > 0 ? note : undefined,
  };
}
