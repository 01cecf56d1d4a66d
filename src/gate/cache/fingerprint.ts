// All that a verdict depends on, as one digest.

import { createHash } from "node:crypto";
import { countCubes } from "../../advice/open-input.ts";
import { mapFiles } from "../../claim/files.ts";
import type { Check, Settings } from "../../disk/check.ts";
import { cubeProofsIn, pathsOf } from "../../disk/check.ts";
import { adjustForShard } from "../../disk/sharding.ts";
import type { DiskFile } from "../../hosts/node/files.ts";
import { LeavesOnDisk } from "../../hosts/node/leaf-files.ts";
import { openAt } from "../../hosts/node/workspace.ts";
import { assertLeafCount } from "../../trusted/cubes/leaf-files.ts";
import { LeafTree } from "../../trusted/cubes/leaf-tree.ts";
import { shareOf } from "../../trusted/cubes/shard.ts";
import type { EngineChoice } from "../../trusted/engine-choice.ts";
import { BUILD } from "../../trusted/generated/build.ts";
import { splitName } from "../../trusted/input/file-names.ts";
import { hashOfText } from "../../trusted/input/sha256.ts";
import { resolveLimits } from "../../trusted/limits.ts";
import type { Fingerprint } from "../../trusted/stored/cache-entry.ts";

async function digestOf({ data }: DiskFile): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of data) hash.update(chunk);
  return hash.digest("hex");
}

async function digestsOf(check: Check, { shard = { index: 1, count: 1 } }: Settings): Promise<Fingerprint["inputs"]> {
  const inputs: Fingerprint["inputs"] = [];
  for (const name of pathsOf(check)) inputs.push({ name, sha256: await digestOf(openAt(check, name)) });
  for (const { cubes, leaves: pattern } of cubeProofsIn(check)) {
    const leaves = new LeavesOnDisk({ pattern, workspace: check.workspace });
    const count = await countCubes(openAt(check, cubes));
    assertLeafCount(leaves, count);
    const { first, last } = shareOf(shard, count);
    const tree = new LeafTree(first);
    for (let number = first; number <= last; number++) tree.add(await digestOf(leaves.open(number)));
    inputs.push({ name: pattern, sha256: tree.digest() });
  }
  return inputs;
}

/** The fingerprint that a check has under each choice of engine. */
export type Fingerprints = (engine: EngineChoice) => Fingerprint;

/** `undefined` where a file cannot be read: the check will say why. */
export async function fingerprintsOf(given: Check, asked: Settings): Promise<Fingerprints | undefined> {
  const [check, settings] = adjustForShard(given, asked);
  const inputs = await digestsOf(check, settings).catch(() => undefined);
  if (!inputs || !check.claim) return undefined;
  // Every option goes into the digest unless it is left out here, so that a new one cannot be forgotten.
  const { name: _name, ...stated } = check.options ?? {};
  const { threads: _threads, signingKey: _key, journal: _journal, origin: _origin, ...relevant } = settings;
  const { engine: _engine, limits, ...options } = relevant;
  // Paths are left out, so that a file may move. Endings are kept, since they can decide the format.
  const endingOf = (path: string): string => splitName(path).extension;
  const shape = mapFiles(check.claim, endingOf, endingOf);
  const all = [resolveLimits(limits), options, stated, shape, inputs.map(({ sha256 }) => sha256)];
  const inOrder = (_field: string, value: unknown): unknown =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return (engine) => ({ key: hashOfText(JSON.stringify([BUILD, engine, ...all], inOrder)), inputs });
}
