// All that a verdict depends on, as one digest.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { type Claim, cubeProofsOf, pathsOf, type Settings } from "../../disk/check.ts";
import { underShard } from "../../disk/sharding.ts";
import { distributed } from "../../hosts/node/distribution.ts";
import type { DiskFile } from "../../hosts/node/files.ts";
import { LeavesOnDisk } from "../../hosts/node/leaf-files.ts";
import { fromClaim } from "../../hosts/node/workspace.ts";
import { countCubes } from "../../trusted/cubes/cube-reader.ts";
import { assertLeafCount } from "../../trusted/cubes/leaf.ts";
import { LeafTree } from "../../trusted/cubes/leaf-tree.ts";
import { shareOf } from "../../trusted/cubes/shard.ts";
import { splitName } from "../../trusted/input/file-names.ts";
import { resolveLimits } from "../../trusted/limits.ts";
import { mapTexts } from "../map-texts.ts";

export interface Fingerprint {
  key: string;
  /** The claim's files, in a fixed order, as its verdict lists them. */
  inputs: { name: string; sha256: string }[];
}

export const sha256Of = (text: string): string => createHash("sha256").update(text).digest("hex");

/** A digest of all the code that is installed. */
export function buildDigest(): string {
  const hash = createHash("sha256");
  for (const name of readdirSync(distributed("./")).sort()) {
    if (/\.(?:m?js|wasm)$/.test(name)) hash.update(`${name}\0`).update(readFileSync(distributed(name)));
  }
  return hash.digest("hex");
}

async function digestOf({ data }: DiskFile): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of data) hash.update(chunk);
  return hash.digest("hex");
}

async function digestsOf(claim: Claim, { shard = { index: 1, count: 1 } }: Settings): Promise<Fingerprint["inputs"]> {
  const inputs: Fingerprint["inputs"] = [];
  for (const name of pathsOf(claim)) inputs.push({ name, sha256: await digestOf(fromClaim(claim, name)) });
  for (const { cubes, leaves: pattern } of cubeProofsOf(claim)) {
    const leaves = new LeavesOnDisk({ pattern, workspace: claim.workspace });
    const count = await countCubes(fromClaim(claim, cubes));
    assertLeafCount(leaves, count);
    const { first, last } = shareOf(shard, count);
    const tree = new LeafTree(first);
    for (let number = first; number <= last; number++) tree.add(await digestOf(leaves.open(number)));
    inputs.push({ name: pattern, sha256: tree.digest() });
  }
  return inputs;
}

const PATH_FIELDS = [
  "formula",
  "certificate",
  "outputFormula",
  "graph",
  "witness",
  "refutations",
  "cubes",
  "leaves",
  "cover",
];

/** `undefined` where a file cannot be read: the check will say why. */
export async function fingerprintOf(given: Claim, asked: Settings, build: string): Promise<Fingerprint | undefined> {
  const [claim, settings] = underShard(given, asked);
  const inputs = await digestsOf(claim, settings).catch(() => undefined);
  if (!inputs) return undefined;
  // Whatever field a claim or the settings gain counts, unless it is left out here.
  const { name: _name, workspace: _workspace, listedAt: _listedAt, parts: _parts, ...stated } = claim;
  const { threads: _threads, signingKey: _key, journal: _journal, engine = "fast", limits, ...options } = settings;
  // A file may move, but its ending can decide its format.
  const shape = mapTexts(stated, (text, field) => (PATH_FIELDS.includes(field) ? splitName(text).extension : text));
  const all = [build, engine, resolveLimits(limits), options, shape, inputs.map(({ sha256 }) => sha256)];
  const inOrder = (_field: string, value: unknown): unknown =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return { key: sha256Of(JSON.stringify(all, inOrder)), inputs };
}
