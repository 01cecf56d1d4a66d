// What a reader of envelopes relies on. Fields that later versions add pass through.
import * as z from "zod/mini";
import { VERDICT_SCHEMA } from "../verdict/types.ts";

const integer = z.string().check(z.regex(/^-?\d+$/));
const bound = z.string().check(z.regex(/^-?(?:\d+|INF)$/));

export const envelopeShape = z.object({
  payloadType: z.string(),
  payload: z.string(),
  signatures: z.array(z.object({ keyid: z.nullish(z.string()), sig: z.string() })),
});

export const subjectsShape = z.array(z.object({ name: z.string(), digest: z.object({ sha256: z.string() }) }));

const conclusion = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal(["unsat", "sat"]) }),
  z.object({ kind: z.literal("bounds"), lower: bound, upper: bound }),
  z.object({ kind: z.literal("enumeration"), count: integer, complete: z.boolean() }),
  z.object({ kind: z.literal("transformation"), guarantee: z.string() }),
  z.object({ kind: z.literal("shard"), index: z.number(), count: z.number() }),
]);

const common = {
  schema: z.literal(VERDICT_SCHEMA),
  checkedAt: z.string(),
  name: z.optional(z.string()),
  statement: z.optional(z.string()),
  inputs: z.array(z.object({ role: z.string(), name: z.string(), bytes: z.number(), sha256: z.optional(z.string()) })),
  checker: z.object({ name: z.string(), version: z.string(), engine: z.string() }),
  cubes: z.optional(
    z.object({ count: z.number(), merged: z.optional(z.object({ keyIds: z.optional(z.array(z.string())) })) }),
  ),
  stats: z.object({ leaves: z.optional(z.number()) }),
  warnings: z.array(z.string()),
};

export const predicateShape = z.discriminatedUnion("status", [
  z.object({ ...common, status: z.literal("verified"), conclusion, error: z.optional(z.never()) }),
  z.object({
    ...common,
    status: z.literal(["rejected", "undecided"]),
    conclusion: z.optional(z.never()),
    error: z.object({ code: z.string(), message: z.string() }),
  }),
]);
