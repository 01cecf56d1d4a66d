// What a merge relies on in a shard's verdict. Fields, roles and codes that later versions add pass through.
import * as z from "zod/mini";
import { cubeDetails } from "./definition/cubes.ts";
import { inputRecord, notVerified, verdictBase, verdictDetails, verdictError, verified } from "./definition/verdict.ts";

const input = z.extend(z.pick(inputRecord, { name: true, format: true, bytes: true, sha256: true }), {
  role: z.string(),
});

const common = {
  ...z.pick(verdictBase, { schema: true, name: true, checker: true, stats: true, warnings: true }).shape,
  problem: verdictDetails.shape.problem,
  inputs: z.array(input),
  // A merged verdict is no shard, and the merge says so whatever `merged` holds.
  cubes: z.optional(z.omit(cubeDetails, { merged: true })),
};

export const shardVerdictShape = z.discriminatedUnion("status", [
  // The merge looks at the rest of the conclusion itself, so that it can tell an edited shard from another verdict.
  z.extend(verified, { ...common, conclusion: z.object({ kind: z.string() }) }),
  z.extend(notVerified, { ...common, error: z.omit(verdictError, { excerpt: true }) }),
]);
