// From the text of shard files to verdicts that may be believed.
import * as z from "zod/mini";
import { Failure, rejected } from "../failure.ts";
import { Input } from "../input/input.ts";
import type { Source } from "../input/source.ts";
import { ENGINES } from "../options.ts";
import { fromBase64 } from "../signing/base64.ts";
import type { PublicJwk } from "../signing/keys.ts";
import { EnvelopeError, openEnvelope, splitEnvelopes } from "../signing/open.ts";
import { envelopeShape } from "../signing/shapes.ts";
import { isExpectedRejection } from "../verdict/expectation.ts";
import { type Place, VERDICT_SCHEMA, type Verdict } from "../verdict/types.ts";
import { CUBE_UNITS } from "./details.ts";

/** A verdict found in a shard file. */
export interface Testimony {
  verdict: Verdict;
  place: Place;
  /** The keys that signed it. */
  keyIds: string[];
}

/** Parsed JSON takes several times the room of its text. */
const BYTES_PER_BYTE = 8;

const count = z.int().check(z.gte(0));
const digest = z.string().check(z.regex(/^[0-9a-f]{64}$/));

const common = {
  schema: z.literal(VERDICT_SCHEMA),
  name: z.optional(z.string()),
  problem: z.optional(z.string()),
  inputs: z.array(
    z.object({ role: z.string(), name: z.string(), format: z.string(), bytes: count, sha256: z.optional(digest) }),
  ),
  checker: z.object({ name: z.literal("proofseal"), version: z.string(), engine: z.enum(ENGINES) }),
  stats: z.catchall(z.object({ steps: count }), z.number()),
  warnings: z.array(z.string()),
  cubes: z.optional(
    z.object({
      count,
      units: z.enum(CUBE_UNITS),
      cover: z.optional(z.enum(["certificate", "search"])),
      gap: z.optional(z.array(z.int())),
      failed: z.optional(count),
      share: z.optional(
        z.object({ first: count, last: count, subtrees: z.array(digest), goal: z.optional(z.string()) }),
      ),
      resumed: z.optional(z.object({ leaves: count })),
    }),
  ),
};

const errorShape = z.object({
  code: z.string().check(z.regex(/^[a-z-]+$/)),
  message: z.string(),
  input: z.optional(z.string()),
  line: z.optional(count),
  byte: z.optional(count),
});

const verdictShape = z.discriminatedUnion("status", [
  z.object({
    ...common,
    status: z.literal("verified"),
    conclusion: z.object({ kind: z.string() }),
    error: z.optional(z.never()),
  }),
  z.object({ ...common, status: z.literal(["rejected", "undecided"]), error: errorShape }),
]);

function asVerdict(value: unknown): Verdict {
  const { error } = verdictShape.safeParse(value);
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

async function believe(value: unknown, keys: PublicJwk[] | undefined): Promise<Omit<Testimony, "place">> {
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
export async function readShardFile(source: Source, keys: PublicJwk[] | undefined): Promise<Testimony[]> {
  const found = splitEnvelopes(await textOf(source));
  const input = source.record.name;
  if (found.length === 0) throw rejected("not-a-shard", "the file holds no verdict: did its check finish?", { input });
  const testimonies: Testimony[] = [];
  for (const { envelope, line } of found) {
    try {
      testimonies.push({ ...(await believe(envelope, keys)), place: { input, line } });
    } catch (error) {
      throw error instanceof Failure ? error.at({ input, line }) : error;
    }
  }
  // A sharded run over a directory also checks, whole, exact values and whatever has no cubes. They need no merging.
  const isWhole = ({ verdict }: Testimony): boolean =>
    isExpectedRejection(verdict) ||
    (verdict.status === "verified" && (!verdict.cubes || verdict.conclusion.kind === "bounds"));
  return testimonies.every(isWhole) ? testimonies : testimonies.filter((each) => !isWhole(each));
}
