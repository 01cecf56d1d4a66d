// From the text of shard files to verdicts that may be believed.

import type { PublicJwk } from "../../signing/keys.ts";
import { isExpectedRejection } from "../expectation.ts";
import { Failure, rejected } from "../failure.ts";
import { Input } from "../input/input.ts";
import type { Source } from "../input/source.ts";
import { fromBase64 } from "../signatures/base64.ts";
import { EnvelopeError, openEnvelope, splitEnvelopes } from "../signatures/open.ts";
import { envelopeShape } from "../signatures/shapes.ts";
import { shardVerdictShape } from "../verdict/shard-shape.ts";
import type { Place, Verdict } from "../verdict/types.ts";

/** A verdict found in a shard file. */
export interface StoredShard {
  verdict: Verdict;
  place: Place;
  /** The keys that signed it. */
  keyIds: string[];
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

async function believe(value: unknown, keys: PublicJwk[] | undefined): Promise<Omit<StoredShard, "place">> {
  if (!keys) return { verdict: asVerdict(unwrapped(value)), keyIds: [] };
  try {
    const { verdict, keyIds } = await openEnvelope(value, keys);
    return { verdict: asVerdict(verdict), keyIds };
  } catch (error) {
    throw error instanceof EnvelopeError ? rejected(error.code, error.message) : error;
  }
}

async function textOf(source: Source): Promise<string> {
  const input = await Input.open(source);
  const decoder = new TextDecoder();
  let text = "";
  for (let chunk = await input.read(); chunk; chunk = await input.read()) {
    source.budget.reserve(chunk.length * BYTES_PER_BYTE);
    text += decoder.decode(chunk, { stream: true });
  }
  return text + decoder.decode();
}

/** With keys, each verdict must be signed by one of them; with none, all are taken on trust. */
export async function readShardFile(source: Source, keys: PublicJwk[] | undefined): Promise<StoredShard[]> {
  const found = splitEnvelopes(await textOf(source));
  const input = source.record.name;
  if (found.length === 0) throw rejected("not-a-shard", "the file holds no verdict: did its check finish?", { input });
  const shards: StoredShard[] = [];
  for (const { envelope, line } of found) {
    try {
      shards.push({ ...(await believe(envelope, keys)), place: { input, line } });
    } catch (error) {
      throw error instanceof Failure ? error.at({ input, line }) : error;
    }
  }
  // A sharded run over a directory also checks, whole, exact values and whatever has no cubes. They need no merging.
  const isWhole = ({ verdict }: StoredShard): boolean =>
    isExpectedRejection(verdict) ||
    (verdict.status === "verified" && (!verdict.cubes || verdict.conclusion.kind === "bounds"));
  return shards.every(isWhole) ? shards : shards.filter((each) => !isWhole(each));
}
