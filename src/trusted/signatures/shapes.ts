// What a reader of envelopes relies on. Fields that later versions add pass through.
import * as z from "zod/mini";
import { conclusionAmong, conclusions } from "../verdict/definition/conclusion.ts";
import { cubeDetails, merged } from "../verdict/definition/cubes.ts";
import {
  checkedAt,
  checker,
  inputRecord,
  notVerified,
  verdictBase,
  verdictDetails,
  verdictError,
  verified,
} from "../verdict/definition/verdict.ts";

export const envelopeShape = z.object({
  payloadType: z.string(),
  payload: z.string(),
  signatures: z.array(z.object({ keyid: z.nullish(z.string()), sig: z.string() })),
});

export const subjectsShape = z.array(z.object({ name: z.string(), digest: z.object({ sha256: z.string() }) }));

/** In place of a list of words, or a pattern for one, that a later version may extend. */
const anyWord = z.string();

const conclusion = conclusionAmong({
  ...conclusions,
  transformation: z.extend(conclusions.transformation, { guarantee: anyWord }),
});

const input = z.extend(z.pick(inputRecord, { name: true, bytes: true, sha256: true }), { role: anyWord });
const cubes = z.extend(z.pick(cubeDetails, { count: true }), {
  merged: z.optional(z.pick(merged, { keyIds: true, builds: true })),
});
const error = z.extend(z.pick(verdictError, { message: true }), { code: anyWord });

const common = {
  ...z.pick(verdictBase, { schema: true, name: true, origin: true, warnings: true }).shape,
  checkedAt,
  statement: verdictDetails.shape.statement,
  inputs: z.array(input),
  checker: z.extend(checker, { name: anyWord, engine: anyWord }),
  cubes: z.optional(cubes),
  stats: z.object({ leaves: z.optional(z.number()) }),
};

export const predicateShape = z.discriminatedUnion("status", [
  z.extend(verified, { ...common, conclusion }),
  z.extend(notVerified, { ...common, error }),
]);
