// What the client relies on in the service's unsigned answers.
import * as z from "zod/mini";
import { remoteFailure } from "./service.ts";

const count = z.int().check(z.gte(0));

export const healthShape = z.object({
  needsToken: z.boolean(),
  jobs: z.boolean(),
  limits: z.object({ maxBodyBytes: count }),
});

export const answerShape = z.object({ envelope: z.unknown() });

export const jobShape = z.object({
  id: z.string().check(z.regex(/^[\w-]+$/)),
  state: z.string(),
  // A few parts are held in memory.
  partBytes: z.int().check(z.gte(1), z.lte(500_000_000)),
  files: z.record(z.string(), z.object({ missing: z.array(count) })),
  progress: z.object({ bytes: count, bytesDone: count }),
  failure: z.optional(z.string()),
  result: z.optional(answerShape),
});

export function parseAnswer<Shape extends z.ZodMiniType>(shape: Shape, answer: unknown): z.infer<Shape> {
  const { data } = shape.safeParse(answer);
  if (data === undefined) throw remoteFailure("the answer is not that of a proofseal service: check the URL");
  return data;
}
