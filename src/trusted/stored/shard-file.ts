// From the text of shard files to verdicts that may be believed.

import type { Budget } from "../budget.ts";
import { isExpectedRejection } from "../expectation.ts";
import { Failure, rejected } from "../failure.ts";
import { deeplyFrozen } from "../frozen.ts";
import type { Input } from "../input/input.ts";
import { fromBase64 } from "../signatures/base64.ts";
import type { PublicJwk } from "../signatures/keys.ts";
import { EnvelopeError, openEnvelope, splitEnvelopes } from "../signatures/open.ts";
import { envelopeShape } from "../signatures/shapes.ts";
import { shardVerdictShape } from "../verdict/shard-shape.ts";
import type { Place, Verdict } from "../verdict/types.ts";

/** A verdict found in a shard file. Only `readShardFile` makes one. */
export interface StoredShard {
  readonly verdict: Verdict;
  readonly place: Place;
  /** The keys that signed it. None if it is taken on trust. */
  readonly keyIds: readonly string[];
}

const readHere = new WeakSet<StoredShard>();

export function assertReadFromFile(shard: StoredShard): void {
  if (!readHere.has(shard)) throw new Error("this shard was not read from a file");
}

/** Parsed JSON takes several times the room of its text. */
const BYTES_PER_BYTE = 8;

function asVerdict(value: unknown): Verdict {
  const { error } = shardVerdictShape.safeParse(value);
  if (!error) return value as Verdict;
  const field = error.issues[0].path.join(".");
  const cause = typeof value === "object" && field ? `its ${field} is missing or wrong` : "it is cut, or no JSON";
  throw rejected(
    "not-a-shard",
    `this is no verdict (${cause}): give what check --shard wrote with --json or --envelope`,
  );
}

/** An envelope's verdict with no look at its signature; anything else as it is. */
function unwrapped(value: unknown): unknown {
  const { data } = envelopeShape.safeParse(value);
  if (!data) return value;
  try {
    return JSON.parse(new TextDecoder().decode(fromBase64(data.payload))).predicate;
  } catch {
    return undefined;
  }
}

async function openShard(value: unknown, keys: PublicJwk[] | undefined): Promise<Omit<StoredShard, "place">> {
  if (!keys) return { verdict: asVerdict(unwrapped(value)), keyIds: [] };
  try {
    const { verdict, keyIds } = await openEnvelope(value, keys);
    return { verdict: asVerdict(verdict), keyIds };
  } catch (error) {
    throw error instanceof EnvelopeError ? rejected(error.code, error.message) : error;
  }
}

async function readText(budget: Budget, input: Input): Promise<string> {
  const decoder = new TextDecoder();
  let text = "";
  for (let chunk = await input.read(); chunk; chunk = await input.read()) {
    budget.reserve(chunk.length * BYTES_PER_BYTE);
    text += decoder.decode(chunk, { stream: true });
  }
  return text + decoder.decode();
}

/** With keys, each verdict must be signed by one of them; with none, all are taken on trust. */
export async function readShardFile(
  budget: Budget,
  file: Input,
  keys: PublicJwk[] | undefined,
): Promise<StoredShard[]> {
  const found = splitEnvelopes(await readText(budget, file));
  const input = file.name;
  if (found.length === 0) throw rejected("not-a-shard", "the file holds no verdict: did its check finish?", { input });
  const shards: StoredShard[] = [];
  for (const { envelope, line } of found) {
    try {
      const shard = deeplyFrozen({ ...(await openShard(envelope, keys)), place: { input, line } });
      readHere.add(shard);
      shards.push(shard);
    } catch (error) {
      throw error instanceof Failure ? error.at({ input, line }) : error;
    }
  }
  // A sharded run over a directory also has verdicts that are complete: exact values, negative fixtures, and checks
  // with no cubes. They need no merging, and are dropped. A file with nothing else keeps them, so that the merge can
  // say that they are no shards.
  const isWhole = ({ verdict }: StoredShard): boolean =>
    isExpectedRejection(verdict) ||
    (verdict.status === "verified" && (!verdict.cubes || verdict.conclusion.kind === "bounds"));
  return shards.every(isWhole) ? shards : shards.filter((each) => !isWhole(each));
}
