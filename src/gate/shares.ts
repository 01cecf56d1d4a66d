// `--shard I/N` over the checks of a directory.

import type { Check } from "../disk/check.ts";
import { faultyCheck } from "../disk/check.ts";

import { isSplitByLeaves, shardNameOf } from "../disk/sharding.ts";
import { plural, quote } from "../trusted/text.ts";
import type { Shard } from "../trusted/verdict/types.ts";
import type { Plan } from "./accounting.ts";
import { sizeOf } from "./run-checks.ts";

/** Starting a check takes about as long as checking this many bytes. */
const BYTES_PER_CHECK = 20_000;

export interface Share {
  checks: Check[];
  /** Says what is left to the other shards. */
  note?: string;
}

/**
 * A merge tells checks with cubes apart by name. A clash is reported now, and not after all leaves have been checked.
 */
function findNameClash(checks: Check[]): Check | undefined {
  const names = new Set<string | undefined>();
  for (const check of checks.filter(isSplitByLeaves)) {
    const name = shardNameOf(check);
    if (names.has(name)) {
      const message = `two checks with cubes are named ${quote(name ?? "")}, so no merge could tell them apart: rename one`;
      return faultyCheck("invalid-claim", message, check.listedAt?.input, check.listedAt?.line);
    }
    names.add(name);
  }
  return undefined;
}

/** The largest first, each to the shard that has least so far. Every shard works out the same from the same files. */
function assignedTo({ index, count }: Shard, checks: Check[]): Set<Check> {
  const loads = Array<number>(Math.min(count, checks.length)).fill(0);
  const own = new Set<Check>();
  const sized = checks.map((check) => ({ check, size: sizeOf(check) + BYTES_PER_CHECK }));
  for (const { check, size } of sized.sort((a, b) => b.size - a.size)) {
    const lightest = loads.reduce((best, load, at) => (load < loads[best] ? at : best), 0);
    loads[lightest] += size;
    if (lightest === index - 1) own.add(check);
  }
  return own;
}

/** Every shard gets each fault, and each check with cubes, of whose leaves it takes a share. */
export function shareOfPlan({ checks, manifests }: Plan, shard: Shard): Share {
  const clash = findNameClash(checks);
  if (clash) return { checks: [clash] };
  // As released, where a manifest with no version has cubes, every shard runs all its other checks. Users may rely on
  // finding those verdicts in any one shard.
  const unversioned = new Set(manifests.flatMap((manifest) => (manifest.version === 1 ? manifest.checks : [])));
  if (checks.some((check) => isSplitByLeaves(check) && unversioned.has(check))) return { checks };

  const isDealt = (check: Check): boolean => !check.fault && !isSplitByLeaves(check);
  const dealt = checks.filter(isDealt);
  const own = assignedTo(shard, dealt);
  const note = `shard ${shard.index}/${shard.count} takes ${own.size} of ${plural(dealt.length, "check")}, and leaves the rest to the other shards`;
  return {
    checks: checks.filter((check) => !isDealt(check) || own.has(check)),
    note: dealt.length > 0 ? note : undefined,
  };
}
