import * as z from "zod/mini";
import { shard } from "./cubes.ts";
import { described, matching, optional } from "./primitives.ts";

const bound = described("A decimal integer, `INF` or `-INF`.", matching(/^-?([0-9]+|INF)$/));

/** By kind. */
export const conclusions = {
  unsat: described("The formula is unsatisfiable.", z.object({ kind: z.literal("unsat") })),
  sat: described(
    "The formula is satisfiable.",
    z.object({
      kind: z.literal("sat"),
      value: optional("With an objective: the best solution's value, as a decimal integer.", matching(/^-?[0-9]+$/)),
      maximized: optional(
        "The objective is maximised, so the optimum is at least `value`, not at most.",
        z.literal(true),
      ),
    }),
  ),
  bounds: described(
    "The optimum lies between these, in the objective's own sense.",
    z.object({ kind: z.literal("bounds"), lower: bound, upper: bound }),
  ),
  enumeration: described(
    "The formula has this many solutions: exactly if complete, else at least.",
    z.object({
      kind: z.literal("enumeration"),
      count: described("A decimal integer.", matching(/^[0-9]+$/)),
      complete: z.boolean(),
    }),
  ),
  transformation: described(
    "The output formula stands in this relation to the input.",
    z.object({
      kind: z.literal("transformation"),
      guarantee: described("Such as `equioptimal`.", matching(/^[a-z]+$/)),
    }),
  ),
  shard: described(
    "One share of the cubes is refuted, which says nothing of the formula.",
    z.object({ kind: z.literal("shard"), ...shard.shape }),
  ),
};

/** Any one of `kinds`. A reader passes its own, where it takes more than this version writes. */
export function conclusionAmong(kinds: Record<keyof typeof conclusions, z.ZodMiniObject>): z.ZodMiniType {
  const [first, ...others] = Object.values(kinds);
  return z.discriminatedUnion("kind", [first, ...others]);
}

export const conclusion = described("What a certificate proves.", conclusionAmong(conclusions));
