import { openInput } from "../advice/open-input.ts";
import { decideWith } from "../claim/check.ts";
import type { CheckOptions, ClaimOptions } from "../claim/options.ts";
import { joinShards } from "../trusted/composition/shards.ts";
import { Failure, UsageError } from "../trusted/failure.ts";
import { asInputFile } from "../trusted/input/source.ts";
import type { ByteSource, InputFile } from "../trusted/options.ts";
import { withRun } from "../trusted/run.ts";
import type { StoredShard } from "../trusted/stored/shard-file.ts";
import { readShardFile } from "../trusted/stored/shard-file.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
import { importPublicKeys, type KeySource } from "./keys.ts";

export interface MergeRequest extends Pick<CheckOptions, "expect" | "engine" | "signal"> {
  /** The text of files that hold the shards' envelopes, one a line, or their verdicts as JSON. */
  shards: readonly (InputFile | ByteSource)[];
  /** Takes only shards that one of these keys has signed: a JWK, a JWKS or SPKI PEM. */
  keys?: KeySource;
  /** Takes shards on trust instead. The verdict says so, and cannot be signed. */
  trustUnsigned?: boolean;
}

async function readAll({ shards, keys, signal }: MergeRequest): Promise<StoredShard[]> {
  const publicKeys = keys === undefined ? undefined : await importPublicKeys(keys);
  return withRun({ signal }, async (run) => {
    const sources = shards.map((given, index) => {
      const file = asInputFile("certificate", given);
      return run.add("certificate", file === given ? file : { ...file, name: `shard file ${index + 1}` });
    });
    const read: StoredShard[][] = [];
    for (const source of sources) read.push(await readShardFile(run, await openInput(source), publicKeys));
    return read.flat();
  });
}

/** What the merged verdicts say beyond the shards. */
type Additions = Pick<ClaimOptions, "warnings" | "origin">;

function mergeGroup(group: StoredShard[], request: MergeRequest, additions: Additions): Promise<Verdict> {
  const { name, checker } = group[0].verdict;
  const { expect, signal, engine = checker.engine } = request;
  return decideWith({ name, expect, engine, signal, ...additions }, async (run) => joinShards(run, group));
}

export async function mergeShardFiles(request: MergeRequest, additions: Additions = {}): Promise<Verdict[]> {
  const { shards, keys, trustUnsigned, expect, engine } = request;
  if ((keys === undefined) !== (trustUnsigned === true)) {
    throw new UsageError("say why the shards are to be believed: give either keys or trustUnsigned");
  }
  if (!Array.isArray(shards) || shards.length === 0) throw new UsageError("give at least one shard to merge");
  const groups = new Map<string | undefined, StoredShard[]>();
  try {
    for (const shard of await readAll(request)) {
      const group = groups.get(shard.verdict.name) ?? [];
      group.push(shard);
      groups.set(shard.verdict.name, group);
    }
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return [await decideWith({ expect, engine, origin: additions.origin }, () => Promise.reject(error))];
  }
  const verdicts: Verdict[] = [];
  for (const group of groups.values()) verdicts.push(await mergeGroup(group, request, additions));
  return verdicts;
}
