// What a merge relies on in a shard's verdict.
import * as z from "zod/mini";
import { CUBE_UNITS } from "../cubes/details.ts";
import { ENGINES } from "../options.ts";
import { VERDICT_SCHEMA } from "./types.ts";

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

export const shardVerdictShape = z.discriminatedUnion("status", [
  z.object({
    ...common,
    status: z.literal("verified"),
    conclusion: z.object({ kind: z.string() }),
    error: z.optional(z.never()),
  }),
  z.object({ ...common, status: z.literal(["rejected", "undecided"]), error: errorShape }),
]);
