import { decide } from "../trusted/decide.ts";
import { Failure, Interruption, UsageError } from "../trusted/failure.ts";
import { asInputFile } from "../trusted/input/source.ts";
import type { ByteSource, CheckOptions, InputFile } from "../trusted/options.ts";
import { Run } from "../trusted/run.ts";
import type { StoredShard } from "../trusted/stored/shard-file.ts";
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
  const { readShardFile } = await import("../trusted/stored/shard-file.ts");
  const publicKeys = keys === undefined ? undefined : await importPublicKeys(keys);
  const run = new Run({ signal });
  try {
    const sources = shards.map((given, index) => {
      const file = asInputFile("certificate", given);
      return run.add("certificate", file === given ? file : { ...file, name: `shard file ${index + 1}` });
    });
    const read: StoredShard[][] = [];
    for (const source of sources) read.push(await readShardFile(source, publicKeys));
    return read.flat();
  } catch (error) {
    throw error instanceof Interruption ? error.cause : error;
  } finally {
    run.close();
  }
}

async function mergeGroup(group: StoredShard[], request: MergeRequest): Promise<Verdict> {
  const { joinShards } = await import("../trusted/stored/join-shards.ts");
  const { name, checker } = group[0].verdict;
  const { expect, signal, engine = checker.engine } = request;
  const isSigned = request.keys !== undefined;
  const keyIds = isSigned ? [...new Set(group.flatMap((each) => each.keyIds))].sort() : undefined;
  const { count = 0, units = "first" } = group.find(({ verdict }) => verdict.cubes)?.verdict.cubes ?? {};
  return decide({ name, expect, engine, signal }, async (run) => {
    const trust = isSigned ? "signed" : "unsigned";
    run.details.cubes = { count, units, merged: { shards: group.length, trust, keyIds, version: checker.version } };
    return joinShards(run, group);
  });
}

/**
 * Joins the verdicts of shards. There is one result for each `name` among them, as a manifest gives its checks, so one
 * where they have none; and a single rejection if any file cannot be believed.
 *
 * @example
 * const [verdict] = await mergeShards({ shards: [firstEnvelopeText, secondEnvelopeText], keys: publicJwk });
 */
export async function mergeShards(request: MergeRequest): Promise<Verdict[]> {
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
    return [await decide({ expect, engine }, () => Promise.reject(error))];
  }
  const verdicts: Verdict[] = [];
  for (const group of groups.values()) verdicts.push(await mergeGroup(group, request));
  return verdicts;
}
